package dev.patois.language.piklib.syntax;

import dev.patois.ast.Node;
import dev.patois.grammar.PiklibObjectsLexer;
import dev.patois.grammar.PiklibObjectsParser;
import dev.patois.grammar.PiklibObjectsParser.DeclarationContext;
import dev.patois.grammar.PiklibObjectsParser.LineContext;
import dev.patois.grammar.PiklibObjectsParser.ObjectsContext;
import dev.patois.grammar.PiklibObjectsParser.PropertyContext;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Splice;
import dev.patois.syntax.Grammar;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers an object file to a declaration of each object, and then a call that loads them. */
final class ObjectFile {
  private static final Pattern OBJECT_LINE =
      Pattern.compile("(?i)(?<![^\\r\\n])[ \\t]*+OBJECT[ \\t]*+=");

  private static final Grammar<PiklibObjectsParser> GRAMMAR =
      new Grammar<>() {
        @Override
        protected PiklibObjectsParser parser(CharStream text) {
          return new PiklibObjectsParser(new CommonTokenStream(new PiklibObjectsLexer(text)));
        }
      };

  private final Parse parse;
  private final Source source;

  /** For each object, its name, and then the key and the value of each property. */
  private final Map<String, List<Node>> objects = new LinkedHashMap<>();

  private @Nullable String current;

  ObjectFile(Parse parse, Source source) {
    this.parse = parse;
    this.source = source;
  }

  static boolean isOne(Source text) {
    return OBJECT_LINE.matcher(text.text()).find();
  }

  static List<LineContext> lines(Parse parse, Source source) {
    List<LineContext> lines = new ArrayList<>();
    for (ObjectsContext tree : GRAMMAR.all(parse, source, PiklibObjectsParser::objects)) {
      lines.addAll(tree.line());
    }
    return lines;
  }

  Node lower() {
    for (LineContext line : lines(parse, source)) {
      if (line instanceof DeclarationContext) {
        Source name = value(line.stop);
        current = Spans.name(name.text()).toUpperCase(Locale.ROOT);
        objects.putIfAbsent(current, new ArrayList<>(List.of(verbatim(name))));
      } else if (line instanceof PropertyContext && current != null) {
        property(line, current);
      }
    }
    List<Node> statements = new ArrayList<>();
    for (List<Node> parts : objects.values()) {
      Span span = parts.get(0).span().to(parts.get(parts.size() - 1).span());
      statements.add(new Node.Builtin("declare", parts, span));
    }
    statements.add(Node.Builtin.of("load", source.span(0, 0)));
    return new Node.Block(statements, false, Pieces.whole(source));
  }

  private void property(LineContext line, String owner) {
    Source left = source.slice(line.start.getStartIndex(), line.stop.getStartIndex());
    String prefix = owner + ":";
    String whole = Spans.name(left.text().strip()).toUpperCase(Locale.ROOT);
    if (whole.startsWith(prefix)) {
      String key = whole.substring(prefix.length());
      Source value = value(line.stop);
      List<Node> parts = Objects.requireNonNull(objects.get(owner));
      parts.add(Node.Literal.verbatim(key, Pieces.whole(left)));
      parts.add(parse.attempt(Pieces.whole(value), () -> meaning(key, value)));
    }
  }

  private Node meaning(String key, Source value) {
    if (key.equals("CODE") || (key.startsWith("ON") && value.text().startsWith("{"))) {
      return PiklibCode.behaviour(parse, inBraces(value));
    } else if (key.equals("OPERAND1") || key.equals("OPERAND2")) {
      return new Node.Quote(operand(value), null, Pieces.whole(value));
    }
    // A handler that starts with an exclamation mark is commented out.
    return key.startsWith("ON") && !value.text().startsWith("!")
        ? namedHandler(value)
        : verbatim(value);
  }

  private static Source inBraces(Source code) {
    int end = code.text().length();
    return code.text().startsWith("{")
        ? code
        : new Splice(code).insert("{", 0).keep(0, end).insert("}", end).build();
  }

  private Node operand(Source value) {
    String text = value.text();
    if (text.length() > 1 && text.startsWith("'") && text.endsWith("'")) {
      return Node.Literal.verbatim(text.substring(1, text.length() - 1), Pieces.whole(value));
    }
    return text.startsWith("\"")
        ? Node.Literal.verbatim(Pieces.unquoted(Pieces.inQuotes(value).text()), Pieces.whole(value))
        : Conditions.operand(parse, value);
  }

  /** A behaviour's name, its fixed arguments as written, and the same as values for a host. */
  private static Node namedHandler(Source value) {
    String text = value.text();
    Span span = Pieces.whole(value);
    int open = text.endsWith(")") ? text.indexOf('(') : -1;
    List<Node> written = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    String inside = open < 0 ? "" : text.substring(open + 1, text.length() - 1);
    for (String piece : inside.isBlank() ? new String[0] : inside.split(",", -1)) {
      String argument = piece.strip();
      written.add(Node.Literal.verbatim(argument, span));
      values.add(
          argument.startsWith("\"")
              ? Node.Literal.string(Pieces.unquoted(argument), span)
              : Words.classify(argument, span));
    }
    Node name = verbatim(Pieces.trimmed(open < 0 ? value : value.slice(0, open)));
    Node forHost = new Node.Quote(new Node.ListOf(values, span), null, span);
    return new Node.ListOf(List.of(name, new Node.ListOf(written, span), forHost), span);
  }

  private static Node verbatim(Source text) {
    return Node.Literal.verbatim(text.text(), Pieces.whole(text));
  }

  /** What follows the equals sign, trimmed, with its continued lines joined. */
  private Source value(Token token) {
    Source lines = source.slice(token.getStartIndex() + 1, token.getStopIndex() + 1);
    if (lines.lineCount() == 1) {
      return Pieces.trimmed(lines);
    }
    Splice joined = new Splice(lines);
    for (int number = 1; number <= lines.lineCount(); number++) {
      String line = lines.line(number);
      int start = lines.startOfLine(number) + line.length() - line.stripLeading().length();
      int slash = number < lines.lineCount() ? 1 : 0;
      joined.keep(start, start + line.strip().length() - slash);
    }
    return joined.build();
  }
}
