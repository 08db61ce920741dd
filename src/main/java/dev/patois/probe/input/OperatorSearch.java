package dev.patois.probe.input;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.ast.UnaryOp;
import dev.patois.engine.Language;
import dev.patois.engine.Syntax;
import dev.patois.language.Samples;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Learns a language's operators from its grammar: each token is tried in each shape, and the tree
 * that the front end builds says whether that was an operator, and which.
 */
public final class OperatorSearch {
  private static final Term SEVEN = Term.atom("", "7");
  private static final Term TWO = Term.atom("", "2");
  private static final Term THREE = Term.atom("", "3");

  private final Language language;
  private final Samples samples;

  /** The tree of each operator in its usual spelling. */
  private final Map<TermForm, Node> trees = new LinkedHashMap<>();

  /** The usual spelling of each other one. */
  private final Map<TermForm, TermForm> aliases = new LinkedHashMap<>();

  private final Map<List<TermForm>, Boolean> bindings = new HashMap<>();

  OperatorSearch(Language language, Samples samples) {
    this.language = language;
    this.samples = samples;
    for (String token : tokens()) {
      Set<Integer> arities = new HashSet<>();
      for (String shape : samples.shapes()) {
        TermForm form = TermForm.of(TermForm.Sort.OPERATOR, token, shape.replace("OP", token));
        boolean runsIntoOperand = shape.startsWith("OP<") && token.matches(".*\\p{L}");
        if (!runsIntoOperand && !arities.contains(form.holes().size()) && adopt(form)) {
          arities.add(form.holes().size());
        }
      }
    }
  }

  /** A token with several spellings has no name in the vocabulary, so common ones are added. */
  private Set<String> tokens() {
    Set<String> tokens = new LinkedHashSet<>(samples.operators());
    Arrays.stream(BinaryOp.values()).map(BinaryOp::symbol).forEach(tokens::add);
    Arrays.stream(UnaryOp.values()).map(UnaryOp::symbol).forEach(tokens::add);
    tokens.addAll(reading("7").parse().fixedTokens());
    return tokens;
  }

  private boolean adopt(TermForm form) {
    List<Term> operands = List.of(SEVEN, TWO).subList(0, form.holes().size());
    Node tree = tree(new Term(form, operands).text(samples));
    if (tree == null || !appliesOnce(tree, form)) {
      return false;
    }
    for (Map.Entry<TermForm, Node> known : trees.entrySet()) {
      if (Trees.sameShape(known.getValue(), tree)) {
        TermForm alias =
            new TermForm(TermForm.Sort.ALIAS, form.topic(), form.pieces(), form.holes());
        aliases.put(alias, known.getKey());
        return true;
      }
    }
    trees.put(form, tree);
    return true;
  }

  /** Whether a tree is one operator on exactly the operands, and perhaps a negation of that. */
  private static boolean appliesOnce(Node tree, TermForm form) {
    Node operation = tree instanceof Node.Unary unary ? unary.operand() : tree;
    if (form.holes().size() == 1) {
      return tree instanceof Node.Unary && isLiteral(operation, "7");
    }
    if (operation instanceof Node.ShortCircuit logic) {
      return isLiteral(logic.operands().get(0), "7") && isLiteral(logic.operands().get(1), "2");
    }
    return operation instanceof Node.Chain chain
        && chain.links().size() == 1
        && isLiteral(chain.first(), "7")
        && isLiteral(chain.links().get(0).operand(), "2");
  }

  private static boolean isLiteral(Node node, String digits) {
    return node instanceof Node.Literal literal && literal.text().equals(digits);
  }

  public List<TermForm> operators() {
    return List.copyOf(trees.keySet());
  }

  List<TermForm> withOperands(int count) {
    return trees.keySet().stream().filter(form -> form.holes().size() == count).toList();
  }

  public Map<TermForm, TermForm> aliases() {
    return aliases;
  }

  /** The brackets that leave no trace in the tree, if the language has any. */
  @Nullable TermForm group() {
    for (String template : List.of("(<value>)", "[<value>]")) {
      TermForm form = TermForm.of(TermForm.Sort.GROUP, "brackets", template);
      Node tree = tree(form.fill(SEVEN).text(samples));
      if (tree != null && isLiteral(tree, "7")) {
        return form;
      }
    }
    return null;
  }

  /** The operator that the rule tables know by a symbol. */
  public @Nullable TermForm bySymbol(String symbol, int operands) {
    for (TermForm form : withOperands(operands)) {
      Node tree = trees.get(form);
      if ((tree instanceof Node.Chain chain && chain.links().get(0).op().symbol().equals(symbol))
          || (operands == 1
              && tree instanceof Node.Unary sign
              && sign.op().symbol().equals(symbol))) {
        return form;
      }
    }
    return null;
  }

  /** Whether the operator is one that some language or other would short-circuit. */
  public boolean isLogical(TermForm form) {
    Node tree = trees.get(aliases.getOrDefault(form, form));
    Node operation = tree instanceof Node.Unary unary ? unary.operand() : tree;
    return operation instanceof Node.ShortCircuit
        || (operation instanceof Node.Chain chain
            && List.of(BinaryOp.AND, BinaryOp.OR).contains(chain.links().get(0).op()));
  }

  /** Whether {@code 7 first 2 second 3} applies the second operator before the first. */
  public boolean secondBindsTighter(TermForm first, TermForm second) {
    return bindings.computeIfAbsent(
        List.of(first, second),
        pair -> {
          Node tree = tree(first.fill(SEVEN, second.fill(TWO, THREE)).text(samples));
          String right = "2" + second.pieces().get(1) + "3";
          Set<String> texts = new HashSet<>();
          if (tree != null) {
            Trees.walk(
                tree,
                node -> {
                  texts.add(node.span().text());
                  return true;
                });
          }
          return texts.contains(right);
        });
  }

  /** How many infix operators bind more loosely than this one. */
  public long level(TermForm infix) {
    return trees.keySet().stream()
        .filter(other -> other.isInfix() && secondBindsTighter(other, infix))
        .count();
  }

  /** The tree of an expression, or null if the text is none. */
  @Nullable Node tree(String text) {
    Syntax.Reading reading = reading(text);
    return reading.parse().errors().isEmpty() ? reading.program().body() : null;
  }

  private Syntax.Reading reading(String text) {
    return language.syntax().expression(Source.of("probe", text), Limits.DEFAULT);
  }
}
