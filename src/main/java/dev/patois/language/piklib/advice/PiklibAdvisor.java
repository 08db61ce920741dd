package dev.patois.language.piklib.advice;

import dev.patois.advice.Cure;
import dev.patois.advice.Mender;
import dev.patois.advice.Omissions;
import dev.patois.advice.OpenBraces;
import dev.patois.advice.OpenBrackets;
import dev.patois.advice.OpenQuotes;
import dev.patois.advice.RuntimeCures;
import dev.patois.advice.Scene;
import dev.patois.language.Advisor;
import dev.patois.language.Draft;
import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Piklib's cures and warnings. */
public final class PiklibAdvisor implements Advisor {
  @Override
  public List<Diagnostic> syntaxErrors(Draft draft) {
    return Mender.explain(
        draft,
        List.of(
            Omissions::typography,
            PiklibAdvisor::brokenBlock,
            PiklibHabits.ALL.onLineBefore(),
            PiklibAdvisor::swallowingArgument,
            new OpenQuotes(");]}+"),
            new OpenBrackets().atLineEnd(),
            Omissions.semicolon().atLineEnd(),
            PiklibHabits.ALL,
            new OpenBrackets(),
            new OpenBraces(),
            PiklibAdvisor::quotedBlock,
            Omissions.semicolon(),
            Omissions::earlierSemicolon,
            Omissions.spare("}"),
            PiklibAdvisor::bareWord,
            Omissions::value));
  }

  /** In an object file a value ends with its line, so that is where a block is cut off. */
  private static List<Cure> brokenBlock(Scene scene) {
    Source source = scene.source();
    int number = scene.error().span().line();
    String line = source.line(number);
    int end = source.startOfLine(number) + line.stripTrailing().length();
    int first = number;
    while (first > 1 && source.line(first - 1).stripTrailing().endsWith("/")) {
      first--;
    }
    String head = source.line(first);
    int brace = head.indexOf('{');
    if (scene.at() < end
        || !scene.error().message().matches("expected (a statement|';' or '\\}'|a name).*")
        || brace < 0
        || !head.substring(0, brace).matches("\\s*[^\\s=]+:[^=]+=\\s*")) {
      return List.of();
    }
    List<Edit> edits = new ArrayList<>();
    int last = number;
    while (last < source.lineCount()
        && !source.line(last + 1).matches("(?i)\\s*(OBJECT\\s*=.*|[^\\s=;(]+:[^=;(]+=.*)")) {
      last++;
    }
    while (last > number && !source.line(last).stripTrailing().endsWith("}")) {
      last--;
    }
    for (int each = number; each < last; each++) {
      int edge = source.startOfLine(each) + source.line(each).length();
      if (!source.line(each).stripTrailing().endsWith("/")) {
        edits.add(new Edit(source.span(edge, edge), "/"));
      }
    }
    Span opener =
        source.span(source.startOfLine(first) + brace, source.startOfLine(first) + brace + 1);
    Diagnostic report =
        edits.isEmpty()
            ? Cure.report(
                opener,
                "this '{' is never closed",
                "close it with '}' at the end of the line",
                new Edit(source.span(end, end), "}"))
            : Cure.report(
                opener,
                "this '{' is not closed on its line",
                "put the block on one line, or end each line but the last with '/'",
                edits.toArray(new Edit[0]));
    return List.of(scene.cure(Cure.Trust.SURE, report));
  }

  /** Quoted code ends at its quote, and no brace outside can close a block inside. */
  private static List<Cure> quotedBlock(Scene scene) {
    int opener = -1;
    for (int depth = 0;
        !scene.is(opener, "EOF") && (depth > 0 || !scene.is(opener, "LBRACE"));
        opener--) {
      depth += scene.is(opener, "RBRACE") ? 1 : scene.is(opener, "LBRACE") ? -1 : 0;
    }
    boolean endsAtQuote =
        scene.source().text().startsWith("\"", scene.at())
            && scene.error().span().end() == scene.at();
    return endsAtQuote && scene.is(opener, "LBRACE")
        ? List.of(
            scene.cure(
                Cure.Trust.LIKELY,
                Cure.report(
                    scene.token(opener).span(),
                    "this '{' is never closed",
                    "close it with '}' before the quote",
                    new Edit(scene.error().span(), "}"))))
        : List.of();
  }

  /** An argument runs to its comma or parenthesis, and takes in later statements to find one. */
  private static List<Cure> swallowingArgument(Scene scene) {
    Span argument = scene.token(-1).span();
    String text = argument.text();
    if (!String.valueOf(scene.token(-1).type()).endsWith("ARGUMENT")
        || !scene.error().message().startsWith("expected ',' or ')'")) {
      return List.of();
    }
    int opener = -2;
    for (int depth = 0;
        !scene.is(opener, "EOF") && (depth > 0 || !scene.is(opener, "LPAREN"));
        opener--) {
      depth += scene.is(opener, "RPAREN") ? 1 : scene.is(opener, "LPAREN") ? -1 : 0;
    }
    List<Cure> cures = new ArrayList<>();
    int from = text.startsWith("\"") ? Math.max(0, text.indexOf('"', 1)) : 0;
    for (int i = from; i <= text.length() && cures.size() < 4; i++) {
      if (i == text.length() || ";\r\n".indexOf(text.charAt(i)) >= 0) {
        Span place = scene.source().span(argument.start() + i, argument.start() + i);
        String closer = i < text.length() && text.charAt(i) != ';' ? ");" : ")";
        Diagnostic report =
            Cure.report(
                scene.token(opener).span(),
                "this '(' is never closed",
                "close it with ')' after its last argument",
                new Edit(place, closer));
        cures.add(new Cure(report, Cure.Trust.SURE, scene.at() - 1));
      }
    }
    return cures;
  }

  private static List<Cure> bareWord(Scene scene) {
    Edit caret =
        new Edit(scene.source().span(scene.after(0).end(), scene.token(1).span().start()), "^");
    if (scene.error().message().startsWith("expected '^' and a method")
        && scene.is(1, "WORD")
        && scene.is(2, "LPAREN")
        && !scene.startsLine(1)) {
      return List.of(
          scene.cure(
              Cure.Trust.SURE,
              scene.error().cured("add '^' between the object and its method", caret)));
    }
    return scene.error().message().startsWith("expected '^' and a method")
        ? List.of(
            scene.cure(
                Cure.Trust.SURE,
                scene
                    .error()
                    .cured(
                        "a statement is a call, as in '"
                            + scene.text(0)
                            + "^RUN();', or an instruction, which starts with '@'")))
        : List.of();
  }

  @Override
  public Diagnostic runtimeError(Diagnostic error, Draft draft) {
    boolean isAboutName = error.message().matches(".*(has no method|no built-in|has no TYPE).*");
    if (isAboutName
        && !error.message().contains("that works in")
        && error.span().source() == draft.source()) {
      for (Warning warning : new PiklibNames(draft).members()) {
        int start = warning.span().start();
        if (start >= error.span().start()
            && start < error.span().end()
            && error
                .message()
                .toUpperCase(Locale.ROOT)
                .contains(warning.span().text().toUpperCase(Locale.ROOT) + "'")) {
          return error.cured(
              Objects.requireNonNull(warning.help()), warning.edits().toArray(new Edit[0]));
        }
      }
    }
    return new RuntimeCures(null)
        .add("has no TYPE", "add a line such as 'NAME:TYPE=INTEGER' under its 'OBJECT=' line")
        .add(
            "divide by zero",
            "test the divisor first; beside an INTEGER it is cast to one, so 0.4 and text count as 0")
        .add("comparator", "the comparators are _ (equal), !_ (not equal), <, <_, > and >_")
        .add("@WHILE takes", "write '@WHILE(\"N\",\"<\",10,{...;});'")
        .add("@LOOP takes", "write '@LOOP({...;},start,length,step);'")
        .add("@IF takes", "write '@IF([A>B],{...;},{...;});'")
        .add("@(INT|DOUBLE|STRING|BOOL) takes", "give a name and a value, as in '@INT(\"N\",0);'")
        .add("but was given", "give each argument in the parentheses, with commas between them")
        .add(
            "cannot apply '(&&|\\|\\|)'",
            "both sides must be TRUE or FALSE, so compare each, as in '[A!=0&&B!=0]'")
        .cure(error, draft);
  }

  @Override
  public List<Warning> warnings(Draft draft) {
    PiklibNames names = new PiklibNames(draft);
    List<Warning> warnings = names.members();
    warnings.addAll(names.properties());
    warnings.addAll(new PiklibWarnings(draft, names).find());
    return warnings;
  }
}
