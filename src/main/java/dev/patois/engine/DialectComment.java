package dev.patois.engine;

import dev.patois.language.Role;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Decoding;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import dev.patois.source.Wording;
import dev.patois.syntax.Lexeme;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A comment that reads {@code dialect: NAME}, on a source's first line or on its second after
 * {@code #!}. The grammars say what a comment is, so a plug-in's language has nothing to declare.
 *
 * @param language the dialect of that name, which is never looked for as a path.
 * @param warning what to tell the user, if no dialect has the name
 */
public record DialectComment(@Nullable Language language, @Nullable Warning warning) {
  /** The comment must lie within so many characters of the start. */
  public static final int REACH = 1000;

  private static final String KEY = "dialect:";

  /**
   * The comment in a file that is not decoded yet, since its dialect decides how that is done.
   *
   * @param usual the dialect that the file has without a comment, if any
   */
  public static @Nullable DialectComment in(
      String file,
      byte[] bytes,
      @Nullable Charset encoding,
      Catalog catalog,
      @Nullable Language usual) {
    Source text;
    try {
      text = Decoding.decode(file, bytes, encoding, StandardCharsets.ISO_8859_1);
    } catch (InputException reportedWhenTheFileIsRead) {
      return null;
    }
    return in(text, catalog, usual);
  }

  /**
   * The comment in a source, if it has one.
   *
   * @param usual the dialect that the source has without a comment, if any
   */
  public static @Nullable DialectComment in(
      Source source, Catalog catalog, @Nullable Language usual) {
    String text = source.text();
    int start = text.startsWith("#!") ? nextLine(text, endOfLine(text, 0)) : 0;
    int end = endOfLine(text, start);
    for (int key = start; key < end; key++) {
      if (text.regionMatches(true, key, KEY, 0, KEY.length())) {
        int first = key + KEY.length();
        while (first < end && isBlank(text.charAt(first))) {
          first++;
        }
        int last = endOfName(text, first, end);
        if (first < last && last < REACH) {
          String name = text.substring(first, last);
          Language named = catalog.isName(name) ? catalog.language(name) : null;
          Phrase words = new Phrase(source.slice(start, end), key - start, last - start);
          if (words.areCommentIn(named) || words.areCommentIn(usual, catalog)) {
            return new DialectComment(
                named, named == null ? unknown(source.span(first, last), name, catalog) : null);
          }
        }
      }
    }
    return null;
  }

  /** The dialect that the comment names, or the usual one if it names none. */
  public static @Nullable Language choose(
      @Nullable DialectComment comment, @Nullable Language usual) {
    return comment == null || comment.language == null ? usual : comment.language;
  }

  /** Whether a line is a {@code #!} line, or this comment, with no code to run. */
  public static boolean isHeading(Source line, Language language) {
    if (line.text().startsWith("#!")) {
      return true;
    }
    if (in(line, language.catalog(), language) == null) {
      return false;
    }
    for (Lexeme token : Phrase.tokens(line, language)) {
      if (!Phrase.isComment(token, language) && !token.span().text().isBlank()) {
        return false;
      }
    }
    return true;
  }

  private static Warning unknown(Span place, String name, Catalog catalog) {
    return new Warning(
        place,
        "unknown dialect "
            + Wording.quote(name)
            + ", so this comment is ignored"
            + Wording.suggestion(name, catalog.names()),
        "use " + Wording.either(catalog.names()));
  }

  private static int endOfLine(String text, int start) {
    int end = start;
    while (end < Math.min(text.length(), REACH) && "\r\n".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private static int nextLine(String text, int lineEnd) {
    return Math.min(text.length(), lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1));
  }

  /** A name ends at its last letter or digit before anything that may close a comment. */
  private static int endOfName(String text, int first, int lineEnd) {
    int end = first;
    for (int i = first; i < lineEnd && ")]}*;|".indexOf(text.charAt(i)) < 0; i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        end = i + 1;
      }
    }
    return end;
  }

  private static boolean isBlank(char character) {
    return character == '\t' || Character.isSpaceChar(character);
  }

  /** The words {@code dialect: NAME}, between two offsets of their line. */
  private record Phrase(Source line, int start, int end) {
    /** Where nothing tells the language, any language's comment will do. */
    boolean areCommentIn(@Nullable Language usual, Catalog catalog) {
      if (usual != null) {
        return areCommentIn(usual);
      }
      for (String name : catalog.names()) {
        if (areCommentIn(catalog.language(name))) {
          return true;
        }
      }
      return false;
    }

    /** Whether they are all that a comment says. It is a token, or else text that has none. */
    boolean areCommentIn(@Nullable Language language) {
      if (language == null) {
        return false;
      }
      int base = line.span(0, 0).start();
      int from = 0;
      int to = line.text().length();
      for (Lexeme token : tokens(line, language)) {
        int first = token.span().start() - base;
        int last = token.span().end() - base;
        if (last <= start) {
          from = last;
        } else if (first >= end) {
          to = Math.min(to, first);
        } else {
          return isComment(token, language) && last >= end && standAlone(first, last);
        }
      }
      return standAlone(from, to);
    }

    static List<Lexeme> tokens(Source line, Language language) {
      try {
        return language.syntax().program(line, Limits.DEFAULT).parse().lexemes();
      } catch (Failure unreadable) {
        return List.of(new Lexeme("", line.span(0, line.text().length())));
      }
    }

    static boolean isComment(Lexeme token, Language language) {
      // A token that a grammar spells as a literal has no name.
      String type = String.valueOf(token.type());
      return type.contains("COMMENT") || language.provider().editor().roleOf(type) == Role.COMMENT;
    }

    private boolean standAlone(int from, int to) {
      String text = line.text();
      for (int i = from; i < Math.min(to, text.length()); i++) {
        if ((i < start || i >= end) && Character.isLetterOrDigit(text.charAt(i))) {
          return false;
        }
      }
      return from < start && !text.substring(from, start).isBlank();
    }
  }
}
