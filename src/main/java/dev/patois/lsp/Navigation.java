package dev.patois.lsp;

import dev.patois.editing.Bindings;
import dev.patois.editing.Definition;
import dev.patois.editing.Namesakes;
import dev.patois.editing.Renaming;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** Definition, references and rename: the answers that follow one variable through the text. */
final class Navigation {
  List<Location> definition(Page page, int offset) {
    Bindings.Mention mention = variableAt(page, offset);
    Definition found = mention == null ? null : page.document().bindings().definitionOf(mention);
    return found == null ? List.of() : List.of(page.location(found.place()));
  }

  static List<DocumentHighlight> highlights(Page page, int offset) {
    Bindings.Mention mention = variableAt(page, offset);
    return mention == null
        ? List.of()
        : Namesakes.of(page.document(), mention).stream()
            .map(it -> new DocumentHighlight(page.positions().range(it.written())))
            .toList();
  }

  List<Location> references(Page page, ReferenceParams params) {
    Bindings.Mention mention = variableAt(page, page.positions().offset(params.getPosition()));
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    List<Location> found = new ArrayList<>();
    if (mention != null) {
      uses(page, mention)
          .forEach(
              (where, mentions) ->
                  mentions.stream()
                      .filter(it -> withDeclaration || !declares(where, it))
                      .forEach(it -> found.add(where.location(it.written()))));
    }
    return found;
  }

  private static boolean declares(Page page, Bindings.Mention mention) {
    Definition definition = page.document().bindings().definitionOf(mention);
    return definition != null && definition.place().start() == mention.span().start();
  }

  @Nullable PrepareRenameResult prepareRename(Page page, int offset) {
    Bindings.Mention mention = variableAt(page, offset);
    if (mention == null) {
      return null;
    }
    renamings(page, mention);
    return new PrepareRenameResult(page.positions().range(mention.written()), mention.name());
  }

  WorkspaceEdit rename(Page page, RenameParams params) {
    String newName = Connection.required(params.getNewName(), "newName").strip();
    Bindings.Mention mention = variableAt(page, page.positions().offset(params.getPosition()));
    if (mention == null) {
      throw new Renaming.Refused(
          "only a variable, a function or an object of the program can be renamed");
    }
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    renamings(page, mention)
        .forEach(
            (where, renaming) ->
                changes.put(where.uri(), where.positions().edits(renaming.to(newName))));
    changes.values().removeIf(List::isEmpty);
    return new WorkspaceEdit(changes);
  }

  private Map<Page, Renaming> renamings(Page page, Bindings.Mention mention) {
    Map<Page, List<Bindings.Mention>> uses = uses(page, mention);
    Map<Page, Renaming> renamings = new IdentityHashMap<>();
    uses.forEach(
        (where, mentions) ->
            renamings.put(where, new Renaming(where.document(), mention.name(), mentions)));
    if (uses.entrySet().stream()
        .noneMatch(use -> use.getValue().stream().anyMatch(it -> declares(use.getKey(), it)))) {
      throw new Renaming.Refused(
          Wording.quote(mention.name()) + " cannot be renamed: the program does not define it");
    }
    return renamings;
  }

  private Map<Page, List<Bindings.Mention>> uses(Page page, Bindings.Mention mention) {
    Map<Page, List<Bindings.Mention>> uses = new LinkedHashMap<>();
    uses.put(page, Namesakes.of(page.document(), mention));
    return uses;
  }

  private static Bindings.@Nullable Mention variableAt(Page page, int offset) {
    Bindings.Mention mention = page.document().bindings().mentionAt(offset);
    return mention != null && page.document().isVariable(mention) ? mention : null;
  }
}
