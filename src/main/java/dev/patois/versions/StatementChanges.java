package dev.patois.versions;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.engine.Language;
import dev.patois.engine.Syntax.Reading;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Has both versions read each clause on its own, so that no error in one can spill into another.
 */
final class StatementChanges {
  private final WorkingCopy copy;
  private final Rendition original;
  private final String loop;
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> newNames = new HashMap<>();
  private final Set<String> alike = new HashSet<>();

  StatementChanges(WorkingCopy copy) {
    this.copy = copy;
    this.original = copy.original;
    this.loop = copy.spell(new Node.Loop(yes(), yes(), null, true, yes().span()));
    Trees.walk(
        original.tree(),
        node -> {
          if (node instanceof Node.Name name) {
            names.add(original.fold(name.id()));
          }
          return true;
        });
  }

  private Node yes() {
    return Node.Literal.bool(true, copy.source.span(0, 0));
  }

  void find(Consumer<Change> found) {
    for (Clause clause : original.clauses) {
      Span place = Objects.requireNonNull(copy.extent(clause.start()));
      if (alike.contains(place.text())) {
        continue;
      }
      Rendition before = alone(copy.from, place.text());
      Rendition after = alone(copy.to, place.text());
      if (!before.errors().isEmpty() || agree(before, after)) {
        alike.add(place.text());
      } else {
        found.accept(mend(clause, place, after));
      }
    }
  }

  /** The loop gives a jump somewhere to go, and the filler gives a header its body. */
  private Rendition alone(Language language, String clause) {
    String program = copy.phrases().program(List.of(loop, clause, copy.filler()));
    return copy.read(language, Source.of(copy.source.name(), program));
  }

  private static boolean agree(Rendition before, Rendition after) {
    return after.errors().isEmpty() && before.outline().equals(after.outline());
  }

  private Change mend(Clause clause, Span place, Rendition after) {
    Set<String> renamings = new LinkedHashSet<>();
    String spelling = spelling(clause, renamings);
    if (spelling != null || clause.defined() == null) {
      copy.replace(place, spelling == null ? standIn(clause) : spelling);
    }
    boolean isRejected = !after.errors().isEmpty();
    return new Change(
        place,
        isRejected,
        original.gloss(clause),
        isRejected ? after.errors().get(0).message() : glossOfMiddle(after),
        spelling,
        spelling == null || renamings.isEmpty()
            ? null
            : "write " + String.join(" and ", renamings) + " everywhere");
  }

  private static String glossOfMiddle(Rendition alone) {
    List<Clause> all = alone.clauses;
    return all.size() <= 2
        ? Gloss.NONE
        : all.subList(1, all.size() - 1).stream()
            .map(alone::gloss)
            .collect(Collectors.joining("; "));
  }

  /** What keeps the blocks as they are, where there is no spelling. */
  private String standIn(Clause clause) {
    if (clause.node instanceof Node.Branch) {
      return copy.spell(new Node.Branch(yes(), yes(), yes().span()));
    }
    return clause.node instanceof Node.Loop || clause.node instanceof Node.ForEach
        ? loop
        : copy.filler();
  }

  private @Nullable String spelling(Clause clause, Set<String> renamings) {
    String meant = Gloss.plain(name -> original.fold(sharedName(name))).of(clause.node);
    for (String guess : original.versioning.spellings(clause.node, it -> written(it, renamings))) {
      Rendition before = alone(copy.from, guess);
      if (before.errors().isEmpty()
          && glossOfMiddle(before).equals(meant)
          && agree(before, alone(copy.to, guess))) {
        return guess;
      }
    }
    return null;
  }

  private String written(Node variable, Set<String> renamings) {
    if (!(variable instanceof Node.Name name)) {
      return variable.span().text();
    }
    String shared = sharedName(name.id());
    if (!shared.equals(name.id())) {
      renamings.add(Wording.quote(shared) + " for " + Wording.quote(name.id()));
    }
    return shared;
  }

  /** A variable's name, or one that the program does not use if the other version reserves it. */
  private String sharedName(String name) {
    String known = newNames.get(name);
    if (known == null) {
      known = isName(copy.to, name) ? name : freshName(name);
      newNames.put(name, known);
    }
    return known;
  }

  private String freshName(String name) {
    for (String other : original.versioning.otherNames(name)) {
      if (!names.contains(original.fold(other))
          && isName(copy.from, other)
          && isName(copy.to, other)) {
        return other;
      }
    }
    return name;
  }

  private boolean isName(Language language, String text) {
    Reading reading = language.syntax().expression(Source.of("name", text), copy.limits());
    return reading.parse().errors().isEmpty()
        && reading.program().body() instanceof Node.Name name
        && name.id().equals(text);
  }
}
