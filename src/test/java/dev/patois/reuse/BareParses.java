package dev.patois.reuse;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.Suite;
import dev.patois.conformance.suite.SuiteFiles;
import dev.patois.conformance.suite.SuiteReader;
import dev.patois.engine.Catalog;
import dev.patois.engine.DialectComment;
import dev.patois.engine.Language;
import dev.patois.engine.Syntax.Reading;
import dev.patois.jvm.DeepStack;
import dev.patois.jvm.Folders;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;

/**
 * Java's half of .ci/javascript. Writes what the generated lexers and parsers, with no help from a
 * front end, make of each source. Its arguments are the output file, a folder of programs, and any
 * number of suites or folders of them.
 */
public final class BareParses {
  /** A source, the grammar and the start rule that read it, and whether Patois accepts it. */
  public record Sample(String name, String grammar, String rule, String text, boolean valid) {}

  /** What a bare parser made of a sample. The tree is a list of its nodes, parents first. */
  public record Result(Sample sample, List<String> tokens, List<String> tree, int errors) {}

  private static final Catalog CATALOG = Jvm.catalog();

  private BareParses() {}

  public static void main(String[] arguments) throws IOException {
    List<Sample> samples = programs(Path.of(arguments[1]));
    for (String suites : List.of(arguments).subList(2, arguments.length)) {
      samples.addAll(DeepStack.call(() -> cases(Path.of(suites))));
    }
    List<Result> results = DeepStack.call(() -> samples.stream().map(BareParses::parse).toList());
    new ObjectMapper().writeValue(Path.of(arguments[0]).toFile(), results);
  }

  private static List<Sample> programs(Path folder) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Path file : Folders.search(folder, name -> CATALOG.forFile(name) != null)) {
      String name = file.toString();
      Source text = Source.of(name, Files.readString(file));
      Language usual = CATALOG.forFile(name);
      Language language = DialectComment.choose(DialectComment.in(text, CATALOG, usual), usual);
      samples.add(sample(name, language, text.text(), true));
    }
    return samples;
  }

  private static List<Sample> cases(Path suites) {
    List<Sample> samples = new ArrayList<>();
    for (Source file : SuiteFiles.at(suites, StandardCharsets.UTF_8)) {
      Suite suite = new SuiteReader(CATALOG).read(file);
      for (Case each : suite.cases()) {
        String name = suite.path() + ": " + each.name();
        samples.add(
            sample(name, CATALOG.language(each.dialect()), each.source(), each.isProgram()));
      }
    }
    return samples;
  }

  private static Sample sample(String name, Language language, String text, boolean isProgram) {
    Source source = Source.of(name, text);
    String frontEnd = language.syntax().frontEnd().name().replace("-", "");
    String grammar = frontEnd.substring(0, 1).toUpperCase(Locale.ROOT) + frontEnd.substring(1);
    try {
      if (!isProgram && isValid(language.syntax().expression(source, Limits.DEFAULT))) {
        return new Sample(name, grammar, "formula", source.text(), true);
      }
      Reading program = language.syntax().program(source, Limits.DEFAULT);
      return program.parse().lexemes().stream().anyMatch(token -> token.type().equals("OBJECT"))
          ? new Sample(name, "PiklibObjects", "objects", source.text(), isValid(program))
          : new Sample(name, grammar, "program", source.text(), isValid(program));
    } catch (Failure refused) {
      return new Sample(name, grammar, "program", source.text(), false);
    }
  }

  private static boolean isValid(Reading reading) {
    return reading.parse().errors().isEmpty();
  }

  private static Result parse(Sample sample) {
    try {
      CharStream text = CharStreams.fromString(sample.text());
      var tokens = new CommonTokenStream((Lexer) make(sample, "Lexer", CharStream.class, text));
      tokens.fill();
      Parser parser = (Parser) make(sample, "Parser", TokenStream.class, tokens);
      parser.removeErrorListeners();
      parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
      ParseTree tree = (ParseTree) parser.getClass().getMethod(sample.rule()).invoke(parser);
      return new Result(
          sample,
          tokens.getTokens().stream().map(BareParses::describe).toList(),
          Trees.getDescendants(tree).stream().map(BareParses::describe).toList(),
          parser.getNumberOfSyntaxErrors());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(sample.name(), e);
    }
  }

  private static <T> Object make(Sample sample, String part, Class<T> type, T input)
      throws ReflectiveOperationException {
    Class<?> generated = Class.forName("dev.patois.grammar." + sample.grammar() + part);
    return generated.getConstructor(type).newInstance(input);
  }

  private static String describe(Token token) {
    return String.format(
        Locale.ROOT,
        "%d on %d at %d:%d %s",
        token.getType(),
        token.getChannel(),
        token.getLine(),
        token.getCharPositionInLine(),
        token.getText());
  }

  /** A rule's class names its labelled alternative. */
  private static String describe(ParseTree node) {
    return node.getPayload() instanceof Token token
        ? "token " + token.getTokenIndex()
        : node.getClass().getSimpleName() + " of " + node.getChildCount();
  }
}
