package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a variable another name. It knows no language's rules for names: it makes the change, reads
 * the result, and refuses unless that is the same program.
 */
public final class Renaming {
  /** Why a name has to stay, in words for the user. */
  public static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refused(String reason) {
      super(reason);
    }
  }

  /** One of the files that can see the variable, and its mentions there, which may be none. */
  public record Part(Document document, List<Bindings.Mention> mentions) {}

  private final String oldName;
  private final List<Part> parts;
  private final Node program;

  /**
   * A renaming in one file or several.
   *
   * @throws Refused if no new name could do
   */
  public Renaming(String oldName, List<Part> parts) {
    this.oldName = oldName;
    this.parts = List.copyOf(parts);
    List<Node> trees = parts.stream().map(part -> part.document.tree()).toList();
    this.program = new Node.Block(trees, false, trees.get(0).span());
    for (Part part : parts) {
      Document document = part.document;
      NamePolicy policy = document.language().descriptor().names();
      boolean mayUseIt =
          !part.mentions.isEmpty()
              || policy.fold(document.source().text()).contains(policy.fold(oldName));
      if (!document.errors().isEmpty() && mayUseIt) {
        Span error = document.errors().get(0).span();
        String file = parts.size() == 1 ? "" : " of " + error.source().name();
        throw new Refused(
            "mend the error on line "
                + error.line()
                + file
                + " first, as it may hide a use of "
                + Wording.quote(oldName));
      }
    }
    String obstacle = obstacle(oldName);
    if (obstacle != null) {
      throw new Refused(Wording.quote(oldName) + " cannot be renamed: " + obstacle);
    }
  }

  private @Nullable String obstacle(String name) {
    return parts.get(0).document.lexicon().facts().renameObstacle(name, program);
  }

  /**
   * The changes to make, in all the files.
   *
   * @throws Refused if they would change what the program means
   */
  public List<Edit> to(String newName) {
    String obstacle = obstacle(newName);
    if (obstacle != null) {
      throw new Refused(Wording.quote(newName) + " is taken: " + obstacle);
    }
    return parts.stream()
        .flatMap(part -> new RenameTrial(part, oldName, newName).edits().stream())
        .toList();
  }
}
