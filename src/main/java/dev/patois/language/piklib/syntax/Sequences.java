package dev.patois.language.piklib.syntax;

import dev.patois.grammar.PiklibObjectsLexer;
import dev.patois.grammar.PiklibObjectsParser.DeclarationContext;
import dev.patois.grammar.PiklibObjectsParser.LineContext;
import dev.patois.grammar.PiklibObjectsParser.PropertyContext;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import dev.patois.source.Wording;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Checks a {@code .seq} file, which describes sequences for the host and holds no code. */
public final class Sequences {
  private record Mention(String name, Span span) {}

  private final Source source;
  private final Set<String> declared = new HashSet<>();
  private final List<Mention> mentions = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  private Sequences(Source source) {
    this.source = source;
  }

  /** Warns of each line that means nothing, and of each name that no line declares. */
  public static List<Warning> check(Parse parse) {
    Sequences file = new Sequences(parse.source());
    ObjectFile.lines(parse, parse.source()).forEach(file::read);
    Set<String> reported = new HashSet<>(file.declared);
    for (Mention mention : file.mentions) {
      if (reported.add(mention.name.toUpperCase(Locale.ROOT))) {
        file.warnings.add(
            new Warning(
                mention.span,
                "there is no sequence " + Wording.quote(mention.name),
                "declare it with NAME = " + mention.name));
      }
    }
    return file.warnings;
  }

  private void read(LineContext line) {
    if (line.getChildCount() == 0) {
      return;
    }
    Span span = Spans.of(source, line);
    String first = line.start.getText().strip();
    String last = line.stop.getText();
    boolean hasValue = line.stop.getType() == PiklibObjectsLexer.VALUE;
    if (line instanceof PropertyContext) {
      mentions.add(new Mention(first, span));
    } else if (line instanceof DeclarationContext
        || (hasValue && line.getChildCount() == 2 && first.equalsIgnoreCase("NAME"))) {
      declared.add(last.substring(1).strip().toUpperCase(Locale.ROOT));
    } else if (line.getChildCount() == 3 && last.matches("(?i)ADD[ \\t]+\\S.*")) {
      mentions.add(new Mention(first, span));
      mentions.add(
          new Mention(last.substring("ADD".length()).strip(), Spans.of(source, line.stop)));
    } else {
      warnings.add(
          new Warning(span, "this line is ignored", "write NAME = X, X:KEY = value or X:ADD Y"));
    }
  }
}
