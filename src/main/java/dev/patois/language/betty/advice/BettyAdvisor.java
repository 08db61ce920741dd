package dev.patois.language.betty.advice;

import dev.patois.advice.Cure;
import dev.patois.advice.Layout;
import dev.patois.advice.Mender;
import dev.patois.advice.Misspellings;
import dev.patois.advice.Omissions;
import dev.patois.advice.OpenBraces;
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
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.List;

/** Betty's cures and warnings. */
public final class BettyAdvisor implements Advisor {
  private static final UnsetNames NAMES =
      new UnsetNames(
              "give it a value first, as in 'NAME = 0;'", "define it, as in 'func NAME() { ... }'")
          .means("length size count strlen sizeof", "len")
          .means("str string tostring", "tostr")
          .means("float number parsefloat parseint atoi atof double", "tonum")
          .means("bool boolean", "tobool")
          .means("chr", "tochar")
          .means("list", "tolist")
          .means("push add", "append")
          .means("puts echo log alert writeln writeline say", "println")
          .means("write putchar", "print")
          .means("prompt raw_input readline gets scanf", "input")
          .means("copy deepcopy", "clone")
          .lacks(
              "int trunc",
              "write 'tonum(text)' to read a number, and 'floor(x)' to drop a fraction")
          .lacks(
              "printf format sprintf",
              "write 'print(a, b)' or 'concat(a, b)', which join their arguments; there are no formats")
          .lacks(
              "null none nil undefined nullptr",
              "Betty has no word for a missing value; use 'false', or a value such as -1")
          .lacks("round", "write 'floor(x + 0.5)'")
          .lacks("ord", "a char counts as its code in arithmetic, so write 'c + 0'")
          .lacks("min max", "write 'a < b ? a : b' for the smaller of two, or define the function")
          .lacks("pi", "Betty has no constants; write 'pi = 3.141592653589793;'")
          .lacks("exit quit", "'return;' in main ends the program")
          .lacks("pass", "leave the block empty: '{ }'")
          .lacks("this self", "Betty has no objects; pass the value as an argument");

  private static final RuntimeCures RUNTIME =
      new RuntimeCures(NAMES)
          .add(
              "a condition must be|cannot apply '(!|&&|\\|\\|)'",
              "only true and false are conditions, so compare: 'x != 0', 'len(items) > 0'. To test for equality, write '=='")
          .add(
              "cannot compare boolean with number",
              "comparisons do not chain, so write 'a < b && b < c'")
          .add(
              "cannot compare (char with string|string with char)",
              "an element of a string is a char, written in single quotes: 'a'. tostr(c) makes a string of it")
          .add(
              "cannot compare (number with string|string with number)",
              "convert one side with 'tonum(text)' or 'tostr(number)'; input() gives a string")
          .add(
              "cannot multiply (string|list)",
              "to repeat something, add it in a loop; to read a string as a number, write 'tonum(text)'")
          .add(
              "cannot (subtract|multiply|divide|raise|take the remainder).*\\bstring",
              "a string is no number until you write 'tonum(text)'; input() gives a string")
          .add(
              "cannot assign to an element of string",
              "a string cannot be changed; 'tolist(text)' gives a list of its chars, which can")
          .add(
              "cannot index list with string|indexed with string",
              "a list takes only numbers as indexes; for a dictionary, keep a list of pairs")
          .add(
              "the index -\\d",
              "indexes do not count from the end, so the last element is 'items[len(items) - 1]'")
          .add(
              "the index \\d+\\.\\d", "'/' keeps the fraction, so divide with '//' to get an index")
          .add(
              "the index \\d",
              "indexes go from 0 to len(items) - 1, and only 'append(items, x)' makes a list longer")
          .add(
              "cannot index (number|boolean|char)",
              "only a list or a string has elements; 'tostr(n)' gives a number's digits")
          .add(
              "tonum cannot read",
              "test the text first, as with 'isdigit(text[0])'; input() gives an empty string at the end")
          .add("is outside any loop", "leave a function with 'return;'")
          .add("cannot loop over number", "loop over a range, as in 'foreach (i in [0..n])'")
          .add("^range takes", "write 'range(0, n)' or '[0..n]'; for another step, use 'for'")
          .add("^unknown name '[^']*'$", "give it a value on an earlier line, as in 'name = 0;'")
          .add(
              "cannot call",
              "only a function can be called; to multiply, write '*', and to index, '[...]'")
          .add("a built-in can be called", "wrap it, as in 'func(x) { return len(x); }'")
          .add("changed its length during", "loop over a copy, as in 'foreach (x in clone(items))'")
          .add(
              "no function 'main'",
              "write 'func main() { ... }', or put statements outside the functions")
          .add("^'?main'? takes", "write 'func main()': it is given no arguments")
          .add("but was given", "pass one argument for each parameter; none is optional")
          .add(
              "\\bnone\\b",
              "a function with no 'return' gives none, and a global holds none until it is set");

  @Override
  public List<Diagnostic> syntaxErrors(Draft draft) {
    return Mender.explain(
        draft,
        List.of(
            new OpenQuotes(");,]{+"),
            Omissions::typography,
            BettyAdvisor::misplaced,
            BettyHabits.ALL.onLineBefore(),
            new Misspellings(),
            new OpenBrackets(),
            Omissions.semicolon().atLineEnd(),
            BettyHabits.ALL,
            Omissions::earlierSemicolon,
            BettyAdvisor::unopenedBody,
            new OpenBraces(),
            Omissions.spare(",", ";", ":"),
            Omissions.missing(",", ":", "in", "=>"),
            Omissions.semicolon(),
            Omissions::value));
  }

  /** A function's body is always in braces, which the indentation may stand in for. */
  private static List<Cure> unopenedBody(Scene scene) {
    if (!scene.error().message().startsWith("expected '{'") || !scene.startsLine(0)) {
      return List.of();
    }
    Span end = scene.after(-1);
    Edit opening = new Edit(end, " {");
    Edit closing =
        Layout.closing(
            scene.source(), end.line(), Layout.lastUnder(scene.source(), end.line()), "}");
    String message = "expected '{' after " + Wording.quote(scene.text(-1));
    String help = "put the body in '{' and '}'";
    return List.of(
        new Cure(
            Cure.report(end, message, help, opening),
            Cure.Trust.GUESS,
            scene.source().text().length()),
        scene.cure(Cure.Trust.SURE, Cure.report(end, message, help, opening, closing)));
  }

  private static List<Cure> misplaced(Scene scene) {
    String message = scene.error().message();
    String help = null;
    if (message.contains("loose statements")) {
      boolean callsMain = scene.text(0).equalsIgnoreCase("main");
      help =
          callsMain
              ? "remove this call: 'main' is called for you"
              : scene.is(0, "SEMICOLON")
                  ? "remove this ';': none follows a function"
                  : "move this into 'main'; to share a variable, declare it with 'global name;' and set it there";
    } else if ((scene.is(0, "ELSE") || scene.is(0, "ELIF"))
        && scene.is(-1, "SEMICOLON")
        && !scene.is(-2, "RBRACE")
        && !message.contains("'}'")) {
      help =
          "it must come straight after the body of an 'if', so put braces around a body of several statements";
    } else if (message.startsWith("'global' is allowed")) {
      help = "move it to the top of the file; every function can then use the name";
    } else if (scene.is(0, "BAD_ESCAPE")
        && scene.token(0).span().end() <= Layout.endOfLine(scene.token(0).span())) {
      help = "write '\\\\' for a backslash";
    }
    return help == null
        ? List.of()
        : List.of(scene.cure(Cure.Trust.SURE, scene.error().cured(help)));
  }

  @Override
  public Diagnostic runtimeError(Diagnostic error, Draft draft) {
    return RUNTIME.cure(error, draft);
  }

  @Override
  public List<Warning> warnings(Draft draft) {
    List<Warning> warnings = new ArrayList<>(NAMES.warnings(draft));
    warnings.addAll(BettyWarnings.of(draft));
    return warnings;
  }
}
