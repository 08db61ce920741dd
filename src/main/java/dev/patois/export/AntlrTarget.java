package dev.patois.export;

import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A language that ANTLR generates, with the identifiers that it makes of a grammar's names. ANTLR
 * itself escapes reserved words, and refuses names that would clash in every target.
 */
public enum AntlrTarget {
  CPP("Cpp"),
  CSHARP("CSharp"),
  DART("Dart"),
  /** It has no overloading and no nested types, so it derives many names by adding prefixes. */
  GO("Go") {
    @Override
    List<String> declarations(GrammarName context) {
      List<String> prefixes =
          context.sort() == GrammarName.Sort.RULE
              ? List.of("", "New", "I", "NewEmpty", "InitEmpty")
              : List.of("", "New");
      return prefixes.stream().map(prefix -> prefix + context.capitalised() + "Context").toList();
    }

    @Override
    List<String> members(GrammarName name) {
      String word = name.capitalised();
      return name.sort() == GrammarName.Sort.ELEMENT
          ? List.of("Get" + word, "Set" + word)
          : List.of(word, "All" + word);
    }

    @Override
    Set<String> inherited() {
      return Set.of(
          "GetText",
          "GetParser",
          "GetParent",
          "GetChild",
          "GetChildren",
          "GetChildCount",
          "GetPayload",
          "GetToken",
          "GetTokens",
          "GetRuleContext",
          "GetRuleIndex",
          "CopyAll",
          "EnterRule",
          "ExitRule",
          "IsEmpty");
    }
  },
  JAVA("Java"),
  JAVASCRIPT("JavaScript"),
  /** It ignores case in the names of classes and methods. */
  PHP("PHP") {
    @Override
    List<String> declarations(GrammarName context) {
      return List.of(context.text().toLowerCase(Locale.ROOT));
    }

    @Override
    List<String> members(GrammarName name) {
      return name.sort() == GrammarName.Sort.ELEMENT ? List.of() : declarations(name);
    }
  },
  PYTHON("Python3"),
  SWIFT("Swift"),
  TYPESCRIPT("TypeScript");

  private final String title;

  AntlrTarget(String title) {
    this.title = title;
  }

  /** A target by the name that ANTLR's {@code -Dlanguage} takes, in any case. */
  public static AntlrTarget named(String name) {
    for (AntlrTarget target : values()) {
      if (target.title.equalsIgnoreCase(name)) {
        return target;
      }
    }
    String suggestion = Wording.suggestion(name, titles());
    throw new InputException(
        "unknown target "
            + Wording.quote(name)
            + (suggestion.isEmpty() ? "." : suggestion)
            + " Use "
            + Wording.either(titles()));
  }

  public static List<String> titles() {
    return Arrays.stream(values()).map(target -> target.title).toList();
  }

  /** A grammar's text, with an underscore after each name that would clash in this target. */
  public String fit(String grammar) {
    GrammarOutline outline = new GrammarOutline(grammar);
    GrammarName clashing = firstClash(outline.contexts(), this::declarations, Set.of());
    for (Set<GrammarName> ofContext : outline.members()) {
      clashing = clashing == null ? firstClash(ofContext, this::members, inherited()) : clashing;
    }
    return clashing == null ? grammar : fit(outline.renaming(clashing));
  }

  /** A token is never the one to go, since a lexer in another file may define it. */
  private static @Nullable GrammarName firstClash(
      Collection<GrammarName> names,
      Function<GrammarName, List<String>> identifiers,
      Set<String> takenAlready) {
    Set<String> taken = new HashSet<>(takenAlready);
    Stream<GrammarName> inTurn = names.stream().sorted(Comparator.comparing(GrammarName::sort));
    for (GrammarName name : inTurn.toList()) {
      for (String identifier : identifiers.apply(name)) {
        if (!taken.add(identifier) && name.sort() != GrammarName.Sort.TOKEN) {
          return name;
        }
      }
    }
    return null;
  }

  /** What a rule or a labelled alternative declares beside all the others. */
  List<String> declarations(GrammarName context) {
    return List.of();
  }

  /** What a name declares in the context class of the rule or alternative that holds it. */
  List<String> members(GrammarName name) {
    return List.of();
  }

  /** The members that every context class has already. */
  Set<String> inherited() {
    return Set.of();
  }
}
