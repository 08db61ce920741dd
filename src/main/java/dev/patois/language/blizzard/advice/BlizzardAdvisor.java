package dev.patois.language.blizzard.advice;

import dev.patois.advice.Cure;
import dev.patois.advice.Mender;
import dev.patois.advice.Misspellings;
import dev.patois.advice.Omissions;
import dev.patois.advice.OpenBrackets;
import dev.patois.advice.OpenQuotes;
import dev.patois.advice.RuntimeCures;
import dev.patois.advice.Scene;
import dev.patois.advice.UnsetNames;
import dev.patois.language.Advisor;
import dev.patois.language.Draft;
import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.List;

/** Blizzard's cures and warnings. */
public final class BlizzardAdvisor implements Advisor {
  private static final UnsetNames NAMES =
      new UnsetNames(
              "declare it first, as in 'int NAME = 0;'", "the only functions are WRITE and WRITELN")
          .means("print println puts echo log say writeline", "WRITELN")
          .means("printf", "WRITE")
          .lacks("true false", "Blizzard has no booleans; use 1 and 0")
          .lacks(
              "null none nil undefined", "Blizzard has no word for a missing value; use 0 or \"\"")
          .lacks(
              "input scanf prompt read readln",
              "a Blizzard program has no input; put the value in a variable");

  private static final RuntimeCures RUNTIME =
      new RuntimeCures(NAMES)
          .add(
              "is already declared",
              "a variable gets its value once, so give the new one another name")
          .add(
              "cannot (subtract|multiply|divide).*\\bstr\\b",
              "a str never becomes a number, and '+' joins from the left, so put arithmetic in parentheses: '\"total: \" + (a - b)'")
          .add("cannot divide by zero", "only ints fail so; a dec divided by zero is Infinity")
          .add(
              "gives no value",
              "WRITE and WRITELN give nothing back, so make the call a statement of its own")
          .add("32.bit", "an int ends at 2147483647; write a larger number as a dec, with '.0'")
          .add("^unknown name '[^']*'$", "declare it on an earlier line, as in 'int name = 0;'");

  @Override
  public List<Diagnostic> syntaxErrors(Draft draft) {
    return Mender.explain(
        draft,
        List.of(
            BlizzardAdvisor::escapedQuote,
            new OpenQuotes(");,+"),
            Omissions::typography,
            BlizzardHabits.ALL.onLineBefore(),
            new OpenBrackets().atLineEnd(),
            Omissions.semicolon().atLineEnd(),
            BlizzardHabits.ALL,
            BlizzardAdvisor::assignment,
            new OpenBrackets(),
            Omissions::earlierSemicolon,
            new Misspellings(),
            Omissions.spare(",", ";"),
            Omissions.missing(",", "=", "+"),
            Omissions.semicolon(),
            Omissions::value));
  }

  private static List<Cure> escapedQuote(Scene scene) {
    if (!scene.is(-1, "STRING") || !scene.text(-1).endsWith("\\\"") || scene.startsLine(0)) {
      return List.of();
    }
    int end = scene.token(-1).span().end();
    Diagnostic report =
        Cure.report(
            scene.source().span(end - 2, end),
            "a string has no escapes in Blizzard, so this quote ends it",
            "a string cannot hold '\"'; write an apostrophe in its place");
    return List.of(scene.cure(Cure.Trust.SURE, report));
  }

  /** {@code x = 1;} is a declaration without its type, unless there has been one. */
  private static List<Cure> assignment(Scene scene) {
    if (!scene.is(0, "ASSIGN") || !scene.is(-1, "NAME")) {
      return List.of();
    }
    String name = scene.text(-1);
    for (int at = -2; !scene.is(at, "EOF"); at--) {
      if (scene.is(at, "NAME") && scene.is(at + 1, "ASSIGN") && scene.text(at).equals(name)) {
        return List.of(
            scene.cure(
                Cure.Trust.SURE,
                scene
                    .error()
                    .cured(
                        "'" + name + "' cannot change, so declare a variable with another name")));
      }
    }
    String type = scene.is(1, "STRING") ? "str" : scene.is(1, "DECIMAL") ? "dec" : "int";
    Span place = scene.token(-1).span();
    Diagnostic report =
        Cure.report(
            place,
            "a declaration starts with its type",
            "write '" + type + " " + name + " = ...;'",
            new Edit(place, type + " " + name));
    return List.of(scene.cure(Cure.Trust.SURE, report));
  }

  @Override
  public Diagnostic runtimeError(Diagnostic error, Draft draft) {
    return RUNTIME.cure(error, draft);
  }

  @Override
  public List<Warning> warnings(Draft draft) {
    List<Warning> warnings = new ArrayList<>(NAMES.warnings(draft));
    for (Lexeme token : draft.lexemes()) {
      Span span = token.span();
      if ("STRING".equals(token.type()) && span.text().endsWith("\\n\"")) {
        warnings.add(
            new Warning(
                draft.source().span(span.end() - 3, span.end() - 1),
                "a string has no escapes, so this prints a backslash and an 'n'",
                "WRITELN ends the line"));
      } else if ("BLOCK_COMMENT".equals(token.type())
          && span.text().indexOf("/*", span.text().indexOf('\n') + 1) > 0) {
        warnings.add(
            new Warning(
                span,
                "this comment runs on to the end of a later one",
                "end it with '*/'; comments do not nest"));
      }
    }
    return warnings;
  }
}
