package dev.patois.syntax;

import dev.patois.source.Accents;
import dev.patois.source.LookAlikes;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** A token that the grammar cannot accept, and what could have stood there. */
public record Mismatch(
    CommonTokenStream tokens, Token found, IntervalSet expected, Vocabulary vocabulary) {
  private static final int MOST_LISTED = 3;

  /** How to say what is missing, if a token of this type could have stood there. */
  public record Phrase(int type, String words) {}

  /** The token that the parser saw so many places before the one it found, if there is one. */
  public @Nullable Token before(int places) {
    int left = places;
    for (int i = found.getTokenIndex() - 1; i >= 0; i--) {
      if (tokens.get(i).getChannel() == Token.DEFAULT_CHANNEL && --left == 0) {
        return tokens.get(i);
      }
    }
    return null;
  }

  /** The end of the text is shown straight after the last token, where something is missing. */
  Span place(Source source) {
    Token last = before(1);
    if (found.getType() == Token.EOF && last != null) {
      int end = last.getText().isBlank() ? last.getStartIndex() : last.getStopIndex() + 1;
      return source.span(end, end);
    }
    return Spans.of(source, found);
  }

  /** The message, using the first of the phrases that fits. */
  public String message(List<Phrase> phrases) {
    String broken = brokenToken();
    if (broken != null) {
      return broken;
    }
    Token last = before(1);
    boolean follows = last != null && !last.getText().isBlank();
    String after = last != null && follows ? " after " + Wording.quote(last.getText().strip()) : "";
    boolean isEnd = found.getType() == Token.EOF || found.getText().isBlank();
    String wanted = wanted(phrases);
    if (wanted == null) {
      return "unexpected " + (isEnd ? "end" : Wording.quote(found.getText().strip())) + after;
    }
    if (wanted.contains("';'") && (last == null || List.of(";", "{").contains(last.getText()))) {
      // What may end an empty statement is not what the writer lacks.
      wanted = "a statement";
    } else if (last != null && wanted.contains(Wording.quote(last.getText()))) {
      after = "";
    }
    String instead = isEnd ? "" : ", but found " + Wording.quote(found.getText().strip());
    return "expected " + wanted + after + instead;
  }

  private @Nullable String wanted(List<Phrase> phrases) {
    for (Phrase phrase : phrases) {
      if (expected.contains(phrase.type)) {
        return phrase.words;
      }
    }
    List<String> spellings = new ArrayList<>();
    for (int type : expected.toList()) {
      String spelling = type > 0 ? vocabulary.getLiteralName(type) : null;
      if (spelling == null) {
        return null;
      }
      spellings.add(spelling);
    }
    return spellings.isEmpty() || spellings.size() > MOST_LISTED ? null : Wording.either(spellings);
  }

  /** The grammars give the same names to the tokens that are mistakes in themselves. */
  private @Nullable String brokenToken() {
    return switch (String.valueOf(vocabulary.getSymbolicName(found.getType()))) {
      case "UNCLOSED_STRING" ->
          "this string is never closed" + LookAlikes.hint(found.getText().replaceAll("[^“”„]", ""));
      case "UNCLOSED_COMMENT" -> "this comment is never closed";
      case "BAD_ESCAPE" ->
          "this string has an unknown escape; use \\n, \\t, \\\", \\', \\\\ or \\0";
      case "BAD_CHAR" -> "a char is one character or escape; a string needs double quotes";
      case "STRAY" -> LookAlikes.unexpected(Accents.composed(found.getText()).codePointAt(0));
      default -> null;
    };
  }
}
