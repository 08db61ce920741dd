package dev.patois.export;

import dev.patois.export.GrammarName.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The names in a grammar's parser rules, and where they stand. ANTLR's tool could tell us, but it
 * would add 2 MB to the jar, and grammars with no actions need no more than this.
 */
final class GrammarOutline {
  /** Comments, literals, sets, options and blocks are single pieces, so no name in them is seen. */
  private static final Pattern PIECE =
      Pattern.compile(
          "//.*|(?s:/\\*.*?\\*/)|'(?:\\\\.|[^'\\\\])*+'|\\[(?:\\\\.|[^]\\\\])*+]|<[^>]*>"
              + "|\\w+\\s*\\{[^}]*}|\\w+|\\+=|->|\\S");

  private record Mention(GrammarName name, int start) {}

  private final String text;
  private final List<Mention> mentions = new ArrayList<>();
  private final Map<GrammarName, Set<GrammarName>> contexts = new LinkedHashMap<>();

  GrammarOutline(String text) {
    this.text = text;
    List<MatchResult> statement = new ArrayList<>();
    for (MatchResult piece : PIECE.matcher(text).results().toList()) {
      String found = piece.group();
      if (found.equals(";")) {
        addIfParserRule(statement);
        statement.clear();
      } else if (!found.startsWith("/") && !found.endsWith("}")) {
        statement.add(piece);
      }
    }
  }

  private void addIfParserRule(List<MatchResult> pieces) {
    if (!at(pieces, 1).equals(":") || !Character.isLowerCase(at(pieces, 0).charAt(0))) {
      return;
    }
    Set<GrammarName> ofRule = membersOf(mention(Sort.RULE, pieces.get(0)));
    List<GrammarName> pending = new ArrayList<>();
    for (int i = 2; i < pieces.size(); i++) {
      char first = at(pieces, i).charAt(0);
      if (at(pieces, i - 1).equals("#")) {
        membersOf(mention(Sort.ALTERNATIVE, pieces.get(i))).addAll(pending);
        pending.clear();
      } else if (Character.isLetter(first)) {
        Sort reference = Character.isUpperCase(first) ? Sort.TOKEN : Sort.RULE;
        boolean isLabel = at(pieces, i + 1).equals("=") || at(pieces, i + 1).equals("+=");
        pending.add(mention(isLabel ? Sort.ELEMENT : reference, pieces.get(i)));
      }
    }
    ofRule.addAll(pending);
  }

  private static String at(List<MatchResult> pieces, int index) {
    return index < pieces.size() ? pieces.get(index).group() : "";
  }

  private GrammarName mention(Sort sort, MatchResult piece) {
    GrammarName name = new GrammarName(sort, piece.group());
    mentions.add(new Mention(name, piece.start()));
    return name;
  }

  private Set<GrammarName> membersOf(GrammarName context) {
    return contexts.computeIfAbsent(context, name -> new LinkedHashSet<>());
  }

  /** The rules and the labelled alternatives, each of which gets a context class. */
  Collection<GrammarName> contexts() {
    return contexts.keySet();
  }

  /** For each context class, the names that it has members for. */
  Collection<Set<GrammarName>> members() {
    return contexts.values();
  }

  /** The grammar with a name changed wherever it stands, to one that the grammar does not have. */
  String renaming(GrammarName old) {
    GrammarName fresh = old.underscored();
    while (has(fresh.text())) {
      fresh = fresh.underscored();
    }
    StringBuilder changed = new StringBuilder();
    int next = 0;
    for (Mention mention : mentions) {
      if (mention.name.equals(old)) {
        changed.append(text, next, mention.start).append(fresh.text());
        next = mention.start + old.text().length();
      }
    }
    return changed.append(text, next, text.length()).toString();
  }

  private boolean has(String name) {
    return mentions.stream().anyMatch(mention -> mention.name.text().equals(name));
  }
}
