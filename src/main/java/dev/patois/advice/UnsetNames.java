package dev.patois.advice;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.editing.Bindings;
import dev.patois.editing.Definition;
import dev.patois.language.Draft;
import dev.patois.language.Role;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the names that a program reads and never sets, and what each was meant to be. */
public final class UnsetNames {
  /** Each costs a pass over the program's names. */
  private static final int MOST_WARNINGS = 100;

  private static final String OUT_OF_SCOPE = " in this scope";

  /** What another language's name is here: the cure, and the word to write if there is one. */
  private record Foreign(String help, @Nullable String word) {}

  private record Use(String name, Span span, boolean isCall) {}

  private final Map<String, Foreign> foreign = new HashMap<>();
  private final Set<String> given = new HashSet<>();
  private final String howToSet;
  private final String howToDefine;

  /** In the two cures, {@code NAME} stands for the name. */
  public UnsetNames(String howToSet, String howToDefine) {
    this.howToSet = howToSet;
    this.howToDefine = howToDefine;
  }

  /** Other languages' names, with spaces between them, for what has this name here. */
  public UnsetNames means(String names, String word) {
    for (String name : names.split(" ")) {
      foreign.put(name, new Foreign("", word));
    }
    return this;
  }

  /** Other languages' names that have no one word here. */
  public UnsetNames lacks(String names, String help) {
    for (String name : names.split(" ")) {
      foreign.put(name, new Foreign(help, null));
    }
    return this;
  }

  /** A name that every program has. */
  public UnsetNames given(String name) {
    given.add(name);
    return this;
  }

  /** One warning for each such name, where it is first read. */
  public List<Warning> warnings(Draft draft) {
    return find(draft, -1);
  }

  /** The warning for the name that starts at an offset, if it is never set. */
  @Nullable Warning at(Draft draft, int offset) {
    List<Warning> found = find(draft, offset);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Whether a warning has a cure of its own, which outranks the run's guess at a near name. */
  boolean knows(Warning warning) {
    return foreign.containsKey(warning.span().text().toLowerCase(Locale.ROOT))
        || warning.message().endsWith(OUT_OF_SCOPE);
  }

  private List<Warning> find(Draft draft, int only) {
    NamePolicy policy = draft.names();
    Bindings bindings = Vocabulary.bindings(draft);
    Map<String, Definition> defined = new HashMap<>();
    bindings.definitions().forEach(each -> defined.putIfAbsent(policy.fold(each.name()), each));
    Set<String> seen = new HashSet<>(given);
    List<Warning> warnings = new ArrayList<>();
    Set<String> builtins =
        draft.provider().editor().callsBuiltinsByName()
            ? draft.semantics().builtinNames()
            : Set.of();
    for (Use use : unbound(draft, bindings)) {
      String key = policy.fold(use.name());
      boolean isCall = use.isCall;
      boolean isSet = isCall && builtins.contains(key);
      if (!isSet
          && (only < 0 || use.span().start() == only)
          && warnings.size() < MOST_WARNINGS
          && seen.add(key)) {
        Set<String> known = new HashSet<>(isCall ? builtins : Set.of());
        defined.values().forEach(each -> known.add(each.name()));
        warnings.add(warning(use, defined.get(key), known, draft));
      }
    }
    return warnings;
  }

  /** The names with no definition, and the missing built-ins that a front end calls by name. */
  private static List<Use> unbound(Draft draft, Bindings bindings) {
    List<Use> uses = new ArrayList<>();
    for (Bindings.Mention mention : bindings.mentions()) {
      if (bindings.definitionOf(mention) == null) {
        uses.add(new Use(mention.name(), mention.span(), mention.role() == Role.FUNCTION));
      }
    }
    Trees.walk(
        draft.tree(),
        node -> {
          if (node instanceof Node.Builtin call && draft.semantics().builtin(call.name()) == null) {
            Span name =
                draft
                    .source()
                    .span(call.span().start(), call.span().start() + call.name().length());
            uses.add(new Use(call.name(), name, true));
          }
          return true;
        });
    return uses;
  }

  private Warning warning(Use use, @Nullable Definition elsewhere, Set<String> known, Draft draft) {
    Span place = use.span();
    String name = use.name();
    boolean isCall = use.isCall;
    String message =
        Wording.quote(name) + (isCall ? " is called but never defined" : " is read but never set");
    if (elsewhere != null && !(isCall && elsewhere.role() == Role.VARIABLE)) {
      return new Warning(
          place,
          message + OUT_OF_SCOPE,
          "the "
              + Wording.quote(elsewhere.name())
              + " of line "
              + elsewhere.place().line()
              + " lives only in its own block or function; set it outside that first, or pass it as an argument");
    }
    if (!isCall
        && draft.provider().editor().callsBuiltinsByName()
        && draft.semantics().builtin(draft.names().fold(name)) != null) {
      return new Warning(
          place, message, "a built-in can only be called, as in '" + name + "(...)'");
    }
    Foreign other = foreign.get(name.toLowerCase(Locale.ROOT));
    Foreign first = foreign.get(name.toLowerCase(Locale.ROOT).split(" ", 2)[0]);
    if (other == null && first != null && first.word == null) {
      other = first;
    }
    if (other != null && other.word == null) {
      return new Warning(place, message, other.help);
    }
    String meant = other == null ? nearest(name, known, draft) : other.word;
    return meant == null
        ? new Warning(place, message, (isCall ? howToDefine : howToSet).replace("NAME", name))
        : new Warning(
            place,
            message + "; did you mean " + Wording.quote(meant) + "?",
            Vocabulary.replace(name, meant),
            new Edit(place, meant));
  }

  private static @Nullable String nearest(String name, Set<String> known, Draft draft) {
    List<String> near = Wording.near(name, known);
    if (!near.isEmpty() && name.length() > 2) {
      return near.get(0);
    }
    // A misspelt keyword is read as a name, or as the first word of one.
    String keyword = name.length() > 3 ? Vocabulary.withKeyword(name, draft) : null;
    if (keyword != null && name.contains(" ")) {
      return keyword;
    }
    // An article or a first name is easily changed or left out.
    String last = " " + name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
    for (String other : new TreeSet<>(known)) {
      if ((" " + other.toLowerCase(Locale.ROOT)).endsWith(last)) {
        return other;
      }
    }
    return keyword != null ? keyword : near.isEmpty() ? null : near.get(0);
  }
}
