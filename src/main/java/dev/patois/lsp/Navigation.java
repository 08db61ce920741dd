package dev.patois.lsp;

import dev.patois.editing.Bindings;
import dev.patois.editing.Definition;
import dev.patois.editing.Namesakes;
import dev.patois.editing.Renaming;
import dev.patois.language.Role;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** Definition, references and rename: the answers that follow one variable through the files. */
final class Navigation {
  /** The mentions of a variable in a file that can see it. There may be none. */
  private record Uses(Page page, List<Bindings.Mention> mentions) {
    boolean isDeclaration(Bindings.Mention mention) {
      Definition definition = page.document().bindings().definitionOf(mention);
      return definition != null && definition.place().start() == mention.span().start();
    }
  }

  private final OtherScripts neighbours;

  Navigation(OtherScripts neighbours) {
    this.neighbours = neighbours;
  }

  List<Location> definition(Page page, int offset) {
    Bindings.Mention mention = variableAt(page, offset);
    if (mention == null) {
      return List.of();
    }
    Definition own = page.document().bindings().definitionOf(mention);
    // A store makes a variable only if no other file has declared an object of that name.
    if (own == null
        || (own.role() == Role.VARIABLE && page.document().bindings().globals().contains(own))) {
      for (Page other : neighbours.of(page)) {
        Definition found = other.document().bindings().global(mention.name());
        if (found != null && found.role() == Role.OBJECT) {
          return List.of(other.location(found.place()));
        }
      }
    }
    return own == null ? List.of() : List.of(page.location(own.place()));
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
    Set<Location> found = new LinkedHashSet<>();
    for (Uses uses : mention == null ? List.<Uses>of() : uses(page, mention)) {
      uses.mentions.stream()
          .filter(it -> withDeclaration || !uses.isDeclaration(it))
          .forEach(it -> found.add(uses.page.location(it.written())));
    }
    return List.copyOf(found);
  }

  @Nullable PrepareRenameResult prepareRename(Page page, int offset) {
    Bindings.Mention mention = variableAt(page, offset);
    if (mention == null) {
      return null;
    }
    renaming(mention.name(), uses(page, mention));
    return new PrepareRenameResult(page.positions().range(mention.written()), mention.name());
  }

  WorkspaceEdit rename(Page page, RenameParams params) {
    String newName = Connection.required(params.getNewName(), "newName").strip();
    Bindings.Mention mention = variableAt(page, page.positions().offset(params.getPosition()));
    if (mention == null) {
      throw new Renaming.Refused(
          "only a variable, a function or an object of the program can be renamed");
    }
    List<Uses> all = uses(page, mention);
    Map<Source, List<Edit>> edits =
        renaming(mention.name(), all).to(newName).stream()
            .collect(Collectors.groupingBy(edit -> edit.span().source()));
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    for (Uses uses : all) {
      Positions positions = uses.page.positions();
      if (edits.containsKey(positions.source())) {
        changes.put(uses.page.uri(), positions.edits(edits.get(positions.source())));
      }
    }
    return new WorkspaceEdit(changes);
  }

  private static Renaming renaming(String name, List<Uses> all) {
    Renaming renaming =
        new Renaming(
            name,
            all.stream()
                .map(uses -> new Renaming.Part(uses.page.document(), uses.mentions))
                .toList());
    for (Uses uses : all) {
      if (!uses.mentions.isEmpty()
          && uses.mentions.get(0).span().source() != uses.page.positions().source()) {
        throw new Renaming.Refused(
            Wording.quote(name)
                + " cannot be renamed: "
                + uses.page.uri()
                + " uses it, and is scrambled");
      }
    }
    if (all.stream().noneMatch(uses -> uses.mentions.stream().anyMatch(uses::isDeclaration))) {
      throw new Renaming.Refused(
          Wording.quote(name) + " cannot be renamed: the program does not define it");
    }
    return renaming;
  }

  /** A file that mentions the name shares it with its own neighbours in turn. */
  private List<Uses> uses(Page page, Bindings.Mention mention) {
    List<Uses> all =
        new ArrayList<>(List.of(new Uses(page, Namesakes.of(page.document(), mention))));
    Set<String> seen = new HashSet<>(Set.of(page.uri()));
    for (int i = 0; i < all.size(); i++) {
      for (Page other :
          all.get(i).mentions.isEmpty() ? List.<Page>of() : neighbours.of(all.get(i).page)) {
        if (seen.add(other.uri())) {
          all.add(
              new Uses(
                  other,
                  Namesakes.of(other.document(), mention.name()).stream()
                      .flatMap(List::stream)
                      .toList()));
        }
      }
    }
    return all;
  }

  private static Bindings.@Nullable Mention variableAt(Page page, int offset) {
    Bindings.Mention mention = page.document().bindings().mentionAt(offset);
    return mention != null && page.document().isVariable(mention) ? mention : null;
  }
}
