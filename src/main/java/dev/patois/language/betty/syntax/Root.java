package dev.patois.language.betty.syntax;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.ast.Reach;
import dev.patois.grammar.BettyParser.DefinitionContext;
import dev.patois.grammar.BettyParser.GlobalsContext;
import dev.patois.grammar.BettyParser.ItemContext;
import dev.patois.grammar.BettyParser.RootStatementContext;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Parse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Sorts the items at the root of a program, whose order does not matter. */
final class Root {
  private static final String MAIN = "main";

  private final Parse parse;
  private final BettyExpressions expressions;
  private final List<Node> mistakes = new ArrayList<>();
  private final Map<String, Node> globals = new LinkedHashMap<>();
  private final Map<String, Node.Assign> functions = new LinkedHashMap<>();
  private final List<Node> loose = new ArrayList<>();

  Root(Parse parse) {
    this.parse = parse;
    this.expressions = new BettyExpressions(parse);
  }

  void add(ItemContext item) {
    if (item.exception == null && item instanceof GlobalsContext declaration) {
      for (TerminalNode token : declaration.NAME()) {
        Node.Name name = expressions.name(token.getSymbol());
        Node none = Node.Literal.nothing(name.span());
        once(globals, name, new Node.Assign(name, none, Reach.IF_ABSENT, name.span()), "global");
      }
    } else if (item instanceof RootStatementContext root && root.statement().exception == null) {
      Node statement = new BettyStatements(parse, expressions).lower(root.statement());
      if (!(root.statement() instanceof DefinitionContext)) {
        loose.add(statement);
      } else if (statement instanceof Node.Assign definition) {
        once(functions, (Node.Name) definition.target(), definition, "function");
      }
    }
  }

  private <T> void once(Map<String, T> known, Node.Name name, T node, String kind) {
    if (known.putIfAbsent(name.id().toLowerCase(Locale.ROOT), node) != null) {
      String message = "the " + kind + " " + Wording.quote(name.id()) + " is declared twice";
      mistakes.add(new Node.Fail(message, name.span()));
    }
  }

  Program program(boolean needsEntryPoint) {
    Span whole = parse.source().span(0, parse.source().text().length());
    List<Node> statements = new ArrayList<>(mistakes);
    statements.addAll(globals.values());
    statements.addAll(functions.values());
    Node.Assign main = functions.get(MAIN);
    if (main != null && !loose.isEmpty() && !parse.hasErrorBefore(loose.get(0).span())) {
      parse.error(loose.get(0).span(), "a program that has 'main' cannot have loose statements");
    }
    if (main != null) {
      statements.add(new Node.Call(main.target(), List.of(), false, main.target().span()));
    } else if (loose.isEmpty() && !needsEntryPoint) {
      statements.add(Node.Literal.nothing(whole));
    } else if (loose.isEmpty()) {
      statements.add(new Node.Fail("there is no function 'main', and nothing else to run", whole));
    } else {
      Span first = loose.get(0).span();
      loose.add(Node.Literal.nothing(whole));
      statements.add(new Node.Block(loose, true, first.to(whole)));
    }
    return new Program(new Node.Block(statements, false, whole), Program.Result.ENTRY_POINT);
  }
}
