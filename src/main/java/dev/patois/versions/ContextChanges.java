package dev.patois.versions;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.engine.Language;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compares what only the whole program tells: pronouns, scopes, and jumps outside a loop. */
final class ContextChanges {
  /** A change that has no spelling yet, with the guesses that are left. */
  private record Open(Change change, List<String> guesses) {}

  /** One version's reading of the whole working copy. */
  private final class View {
    final Rendition rendition;
    final PronounFlow pronouns;
    final FunctionScopes scopes;

    View(Language language) {
      rendition = copy.read(language, copy.whole());
      pronouns = new PronounFlow(rendition);
      scopes = new FunctionScopes(rendition);
    }

    @Nullable String glossAt(int start) {
      Clause clause = rendition.at(start);
      return clause == null ? null : new Gloss(this::meant).of(clause.node) + scopes.remark(clause);
    }

    private String meant(Node variable) {
      if (variable instanceof Node.Name name) {
        return rendition.fold(name.id());
      }
      Set<String> subjects = pronouns.subjectsOf(variable);
      return subjects.size() == 1
          ? subjects.iterator().next()
          : "<" + String.join(" or ", subjects) + ">";
    }
  }

  private final WorkingCopy copy;
  private final Map<String, String> spellingOfName = new HashMap<>();

  ContextChanges(WorkingCopy copy) {
    this.copy = copy;
  }

  void find(Consumer<Change> found) {
    View own = new View(copy.from);
    View other = new View(copy.to);
    noteNames(own.rendition);
    List<Open> open = new ArrayList<>();
    for (Clause clause : own.rendition.clauses) {
      Span place = copy.extent(clause.start());
      String before = own.glossAt(clause.start());
      String after = other.glossAt(clause.start());
      if (place != null
          && before != null
          && after != null
          && !before.equals(after)
          && isComparable(clause, own, other)) {
        List<String> guesses =
            own.rendition.versioning.spellings(clause.node, it -> named(it, own));
        open.add(new Open(new Change(place, false, before, after, null, null), guesses));
      }
    }
    while (!open.isEmpty()) {
      open = tryNextGuesses(open, found);
    }
  }

  /** It is not, in a block that was not mended, or with a pronoun that was an error before. */
  private static boolean isComparable(Clause clause, View own, View other) {
    Clause twin = other.rendition.at(clause.start());
    boolean[] hasSubjects = {true};
    for (Node part : clause.parts()) {
      Trees.walk(
          part,
          node ->
              hasSubjects[0] &=
                  !(node instanceof Node.Pronoun && own.pronouns.subjectsOf(node).isEmpty()));
    }
    return hasSubjects[0] && twin != null && clause.standsLike(twin);
  }

  /** Tries a guess for every change at once, since each trial reads the whole program. */
  private List<Open> tryNextGuesses(List<Open> open, Consumer<Change> found) {
    Map<Open, Runnable> undo = new IdentityHashMap<>();
    for (Open each : open) {
      if (each.guesses.isEmpty()) {
        found.accept(each.change);
      } else {
        undo.put(each, copy.replace(each.change.place(), each.guesses.get(0)));
      }
    }
    List<Open> left = new ArrayList<>();
    if (!undo.isEmpty()) {
      View own = new View(copy.from);
      View other = new View(copy.to);
      undo.forEach(
          (each, back) -> {
            int start = each.change.place().start();
            String meant = each.change.before();
            if (meant.equals(own.glossAt(start)) && meant.equals(other.glossAt(start))) {
              found.accept(each.change.spelled(each.guesses.get(0)));
            } else {
              back.run();
              left.add(new Open(each.change, each.guesses.subList(1, each.guesses.size())));
            }
          });
    }
    return left;
  }

  private void noteNames(Rendition rendition) {
    Trees.walk(
        rendition.tree(),
        node -> {
          if (node instanceof Node.Name name) {
            spellingOfName.putIfAbsent(rendition.fold(name.id()), name.id());
          }
          return true;
        });
  }

  /** A pronoun is written as the variable that it stands for. */
  private String named(Node variable, View own) {
    return variable instanceof Node.Name name
        ? name.id()
        : spellingOfName.getOrDefault(own.meant(variable), variable.span().text());
  }
}
