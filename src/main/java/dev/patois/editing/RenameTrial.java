package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.Role;
import dev.patois.semantics.NamePolicy;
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

/** Renames a variable in a copy of one file, and holds what is read from that against the file. */
final class RenameTrial {
  private final Document document;
  private final List<Bindings.Mention> mentions;
  private final NamePolicy policy;
  private final String oldName;
  private final String newName;

  RenameTrial(Renaming.Part part, String oldName, String newName) {
    this.document = part.document();
    this.mentions = part.mentions();
    this.policy = document.language().descriptor().names();
    this.oldName = oldName;
    this.newName = newName;
  }

  List<Edit> edits() {
    if (mentions.isEmpty()) {
      if (!Namesakes.of(document, newName).isEmpty()) {
        throw taken(document.source().name() + " uses it");
      }
      return List.of();
    }
    if (document.isBuiltin(newName)
        && mentions.stream().anyMatch(it -> it.role() == Role.FUNCTION)) {
      throw taken("it is a built-in");
    }
    List<Edit> edits = mentions.stream().map(this::edit).toList();
    Source changed =
        Source.of(document.source().name(), Edit.apply(document.source(), edits).text());
    Document after = Document.read(document.language(), changed);
    if (!after.errors().isEmpty()) {
      throw notAName(after.errors().get(0).span());
    }
    requireSameMentions(after);
    requireSameVariables(after);
    requireSameShape(after, edits);
    return edits;
  }

  /** The source may leave the start of a name unsaid, as a loop may its variable's article. */
  private Edit edit(Bindings.Mention mention) {
    Span place = mention.written();
    int unsaid = mention.name().length() - place.text().length();
    boolean keepsStart =
        unsaid > 0
            && mention.name().endsWith(" " + place.text())
            && newName.regionMatches(true, 0, mention.name(), 0, unsaid);
    return new Edit(place, keepsStart ? newName.substring(unsaid) : newName);
  }

  private void requireSameMentions(Document after) {
    Set<Bindings.Mention> renamed = Set.copyOf(mentions);
    List<Bindings.Mention> were = document.bindings().mentions();
    List<Bindings.Mention> are = after.bindings().mentions();
    for (int i = 0; i < were.size(); i++) {
      String wanted = renamed.contains(were.get(i)) ? newName : were.get(i).name();
      if (i >= are.size() || !policy.fold(are.get(i).name()).equals(policy.fold(wanted))) {
        throw notAName(were.get(i).span());
      }
    }
  }

  /** The mentions that were one variable must be one still, and no others may join them. */
  private void requireSameVariables(Document after) {
    Set<List<Integer>> were = variables(document);
    Set<List<Integer>> are = variables(after);
    if (!were.equals(are)) {
      throw taken("the two names would be mixed up");
    }
  }

  /** Each variable that has either name, as the numbers of its mentions. */
  private Set<List<Integer>> variables(Document version) {
    Map<Bindings.Mention, Integer> numbers = new IdentityHashMap<>();
    version.bindings().mentions().forEach(mention -> numbers.put(mention, numbers.size()));
    Set<List<Integer>> variables = new HashSet<>();
    for (String name : List.of(oldName, newName)) {
      Namesakes.of(version, name)
          .forEach(all -> variables.add(all.stream().map(numbers::get).toList()));
    }
    return variables;
  }

  private void requireSameShape(Document after, List<Edit> edits) {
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
            throw new Renaming.Refused(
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

  private Renaming.Refused notAName(Span place) {
    return new Renaming.Refused(
        Wording.quote(newName) + " would not be read as a name on line " + place.line());
  }

  private Renaming.Refused taken(String reason) {
    return new Renaming.Refused(Wording.quote(newName) + " is taken: " + reason);
  }
}
