package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.Role;
import dev.patois.runtime.NamePolicy;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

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

  private final Document document;
  private final NamePolicy policy;
  private final String oldName;
  private final List<Bindings.Mention> mentions;

  /**
   * A renaming of some mentions of a name. With none, it still checks that the document can do
   * without the old name and has room for the new.
   *
   * @throws Refused if no new name could do
   */
  public Renaming(Document document, String oldName, List<Bindings.Mention> mentions) {
    this.document = document;
    this.policy = document.language().descriptor().names();
    this.oldName = oldName;
    this.mentions = List.copyOf(mentions);
    if (!document.errors().isEmpty()) {
      throw new Refused(
          "mend the error on line "
              + document.errors().get(0).span().line()
              + " first, as it may hide a use of "
              + Wording.quote(oldName));
    }
    String obstacle = document.lexicon().facts().renameObstacle(oldName, document.tree());
    if (obstacle != null) {
      throw new Refused(Wording.quote(oldName) + " cannot be renamed: " + obstacle);
    }
  }

  /**
   * The changes to make.
   *
   * @throws Refused if they would change what the program means
   */
  public List<Edit> to(String newName) {
    String obstacle = document.lexicon().facts().renameObstacle(newName, document.tree());
    boolean namesFunction = mentions.stream().anyMatch(mention -> mention.role() == Role.FUNCTION);
    if (obstacle != null || (namesFunction && document.isBuiltin(newName))) {
      throw new Refused(
          Wording.quote(newName)
              + " is taken: "
              + (obstacle == null ? "it is a built-in" : obstacle));
    }
    List<Edit> edits = mentions.stream().map(mention -> edit(mention, newName)).toList();
    Source changed =
        Source.of(document.source().name(), Edit.apply(document.source(), edits).text());
    Document after = Document.read(document.language(), changed);
    if (!after.errors().isEmpty()) {
      throw notAName(newName, after.errors().get(0).span());
    }
    requireSameMentions(after, newName);
    requireSameVariables(after, newName);
    requireSameShape(after, newName, edits);
    return edits;
  }

  /** The source may leave the start of a name unsaid, as a loop may its variable's article. */
  private Edit edit(Bindings.Mention mention, String newName) {
    Span place = mention.written();
    int unsaid = mention.name().length() - place.text().length();
    boolean keepsStart =
        unsaid > 0
            && mention.name().endsWith(" " + place.text())
            && newName.regionMatches(true, 0, mention.name(), 0, unsaid);
    return new Edit(place, keepsStart ? newName.substring(unsaid) : newName);
  }

  private void requireSameMentions(Document after, String newName) {
    Set<Bindings.Mention> renamed = Set.copyOf(mentions);
    List<Bindings.Mention> were = document.bindings().mentions();
    List<Bindings.Mention> are = after.bindings().mentions();
    for (int i = 0; i < were.size(); i++) {
      String wanted = renamed.contains(were.get(i)) ? newName : were.get(i).name();
      if (i >= are.size() || !policy.fold(are.get(i).name()).equals(policy.fold(wanted))) {
        throw notAName(newName, were.get(i).span());
      }
    }
  }

  /** The mentions that were one variable must be one still, and no others may join them. */
  private void requireSameVariables(Document after, String newName) {
    Set<List<Integer>> were = variables(document, newName);
    Set<List<Integer>> are = variables(after, newName);
    boolean meetsUnseen =
        mentions.isEmpty()
            && !policy.fold(oldName).equals(policy.fold(newName))
            && !Namesakes.of(document, newName).isEmpty();
    if (!were.equals(are) || meetsUnseen) {
      throw new Refused(Wording.quote(newName) + " is taken: the two names would be mixed up");
    }
  }

  /** Each variable that has either name, as the numbers of its mentions. */
  private Set<List<Integer>> variables(Document version, String newName) {
    Map<Bindings.Mention, Integer> numbers = new IdentityHashMap<>();
    version.bindings().mentions().forEach(mention -> numbers.put(mention, numbers.size()));
    Set<List<Integer>> variables = new HashSet<>();
    for (String name : List.of(oldName, newName)) {
      Namesakes.of(version, name)
          .forEach(all -> variables.add(all.stream().map(numbers::get).toList()));
    }
    return variables;
  }

  private void requireSameShape(Document after, String newName, List<Edit> edits) {
    TreeSet<Integer> changes = new TreeSet<>();
    edits.forEach(edit -> changes.add(edit.span().start()));
    Deque<Node> pending = new ArrayDeque<>();
    Trees.walk(after.tree(), pending::add);
    Trees.walk(
        document.tree(),
        was -> {
          Node is = pending.poll();
          Integer change = changes.ceiling(was.span().start());
          boolean holdsChange = change != null && change < was.span().end();
          if (is == null || !shape(was, holdsChange).equals(shape(is, holdsChange))) {
            throw new Refused(
                "renaming "
                    + Wording.quote(oldName)
                    + " to "
                    + Wording.quote(newName)
                    + " would change what the program does");
          }
          return true;
        });
  }

  /** A node without its children, and without its text if that holds a renamed name. */
  private static List<Object> shape(Node node, boolean holdsChange) {
    Map<String, Object> fields = Trees.fields(node);
    fields.replaceAll(
        (name, value) ->
            value instanceof Node ? 1 : value instanceof List<?> all ? all.size() : value);
    if (holdsChange && !(node instanceof Node.Builtin)) {
      fields.values().removeIf(String.class::isInstance);
    }
    return List.of(node.getClass(), fields);
  }

  private static Refused notAName(String newName, Span place) {
    return new Refused(
        Wording.quote(newName) + " would not be read as a name on line " + place.line());
  }
}
