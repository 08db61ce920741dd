package dev.patois.advice;

import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.LookAlikes;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A mark or a word that was left out, or one too many. */
public final class Omissions {
  private static final int MOST_TOKENS_BACK = 24;
  private static final String AT_LINE_END = "add ';' at the end of this line";
  private static final Set<String> MAY_END_STATEMENT =
      Set.of(
          "NAME",
          "WORD",
          "INTEGER",
          "DECIMAL",
          "DOUBLE",
          "STRING",
          "CHAR",
          "TRUE",
          "FALSE",
          "BOOL",
          "RPAREN",
          "RBRACKET",
          "RBRACE",
          "INCREMENT",
          "DECREMENT",
          "BREAK",
          "CONTINUE",
          "RETURN",
          "POINT");

  private static final Set<String> STARTS_STATEMENT =
      Set.of(
          "BREAK",
          "CONTINUE",
          "RETURN",
          "IF",
          "ELIF",
          "ELSE",
          "WHILE",
          "FOR",
          "FOREACH",
          "CASE",
          "DEFAULT",
          "INT",
          "DEC",
          "STR");

  private Omissions() {}

  /** A semicolon that a line lacks. The parser finds that out only on the next one. */
  public static Remedy semicolon() {
    return Omissions::semicolon;
  }

  private static List<Cure> semicolon(Scene scene) {
    if (!MAY_END_STATEMENT.contains(String.valueOf(scene.token(-1).type()))) {
      return List.of();
    }
    Span end = scene.after(-1);
    boolean endsLine = scene.startsLine(0);
    Diagnostic report =
        Cure.report(
            end,
            "expected ';' after " + Wording.quote(scene.text(-1)),
            endsLine ? AT_LINE_END : "add ';' to end the statement",
            new Edit(end, ";"));
    boolean isUsual = endsLine || scene.is(0, "RBRACE");
    if (!isUsual) {
      // Two statements on a line are rare beside a name of two words or a missing operator.
      boolean isWhole =
          STARTS_STATEMENT.contains(String.valueOf(scene.token(0).type()))
              || !scene.is(0, "RPAREN")
                  && !scene.is(-1, "NAME")
                  && !scene.is(-1, "INCREMENT")
                  && (scene.is(-1, "RPAREN") || end.end() < scene.at());
      return isWhole ? List.of(scene.guess(report)) : List.of();
    }
    // The next line may start with a mistake of its own, or the text may lack a brace as well.
    boolean isWanted = scene.error().message().matches("expected (an operator or )?';'.*");
    int past = scene.is(0, "EOF") ? end.start() - 1 : end.start();
    return List.of(
        isWanted
            ? new Cure(report, Cure.Trust.LIKELY, past)
            : scene.cure(Cure.Trust.GUESS, report));
  }

  /** The same, where the parser took the start of the error's line for more of the line before. */
  public static List<Cure> earlierSemicolon(Scene scene) {
    int first = 0;
    while (first > -MOST_TOKENS_BACK && !scene.startsLine(first)) {
      first--;
    }
    if (first == 0
        || !scene.startsLine(first)
        || !MAY_END_STATEMENT.contains(String.valueOf(scene.token(first - 1).type()))) {
      return List.of();
    }
    Span end = scene.after(first - 1);
    return List.of(
        scene.guess(
            Cure.report(
                end,
                "expected ';' after " + Wording.quote(scene.text(first - 1)),
                AT_LINE_END,
                new Edit(end, ";"))));
  }

  /** Tries each of these in front of the token that the parser refused. */
  public static Remedy missing(String... marks) {
    return scene -> {
      List<Cure> cures = new ArrayList<>();
      int last = -1;
      for (int i = 0; !scene.text(last).isBlank() && i < marks.length; i++) {
        String mark = marks[i];
        boolean isWord = Character.isLetter(mark.charAt(0)) || mark.equals("=");
        Edit edit = new Edit(scene.after(last), isWord ? " " + mark : mark);
        String after = "'" + mark + "' after " + Wording.quote(scene.text(last));
        String found = scene.text(0).isBlank() ? "" : ", but found " + Wording.quote(scene.text(0));
        cures.add(
            scene.guess(
                scene.startsLine(0)
                    ? Cure.report(edit.span(), "expected " + after, "add " + after, edit)
                    : Cure.report(
                        scene.error().span(), "expected " + after + found, "add " + after, edit)));
      }
      return cures;
    };
  }

  /** Tries without the token that the parser refused, or the one before, if it is one of these. */
  public static Remedy spare(String... marks) {
    return scene -> {
      List<Cure> cures = new ArrayList<>();
      for (int at = 0; at >= -1; at--) {
        Span token = scene.token(at).span();
        // Without a mark that ends its line, the line would run on into the next.
        boolean joinsLines =
            at == 0
                && scene.is(0, "SEMICOLON")
                && scene.startsLine(1)
                && !scene.text(-1).equals(token.text());
        if (List.of(marks).contains(token.text()) && !joinsLines) {
          String quoted = Wording.quote(token.text());
          boolean isHere = token.line() == scene.error().span().line() && at == 0;
          String message =
              "unexpected "
                  + quoted
                  + (isHere
                      ? ""
                      : " before "
                          + (scene.is(0, "EOF") ? "the end" : Wording.quote(scene.text(0))));
          cures.add(
              scene.guess(
                  Cure.report(token, message, "remove this " + quoted, new Edit(token, ""))));
        }
      }
      return cures;
    };
  }

  /** The last resort where an operator or a keyword has nothing after it. */
  public static List<Cure> value(Scene scene) {
    if (!scene.startsLine(0) && !scene.is(0, "NEWLINE") && !scene.is(0, "SEMICOLON")) {
      // In the middle of a statement, what follows is as likely to be the mistake.
      return List.of();
    }
    String last = Wording.quote(scene.text(-1).strip());
    if (scene.error().message().startsWith("expected a variable after " + last)) {
      return List.of(
          scene.cure(Cure.Trust.SURE, scene.error().cured("put a variable's name after " + last)));
    }
    return scene.error().message().startsWith("expected a value after " + last)
            && !scene.error().message().contains("; ")
        ? List.of(
            scene.cure(
                Cure.Trust.SURE,
                scene
                    .error()
                    .cured("put a value after " + last + ", such as a number or a variable")))
        : List.of();
  }

  /** A character that a word processor put in, with all the others of its line. */
  public static List<Cure> typography(Scene scene) {
    if (!scene.error().message().contains("(U+")) {
      return List.of();
    }
    Source source = scene.source();
    int line = scene.error().span().line();
    Span whole = source.span(source.startOfLine(line), Layout.endOfLine(scene.error().span()));
    String plain = LookAlikes.plain(whole.text());
    return plain.equals(whole.text())
        ? List.of()
        : List.of(
            scene.cure(
                Cure.Trust.SURE,
                scene
                    .error()
                    .cured(
                        "type plain quotes, dashes and spaces, as a code editor does",
                        Edit.between(whole, plain))));
  }
}
