package dev.patois.language.piklib.advice;

import dev.patois.advice.Vocabulary;
import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.Draft;
import dev.patois.language.piklib.world.Extension;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import dev.patois.source.Wording;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The expressions that Piklib reads otherwise than every other language does. */
final class PiklibWarnings {
  private static final int MOST_NAMES = 100;

  /** Each unknown word is held against every declared name, which must not grow with the square. */
  private static final int MOST_COMPARISONS = 200_000;

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*(?<!_)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?|\\$\\d|_I_");
  private static final Pattern TWO_SIDES =
      Pattern.compile("([^-+*@%/=!<>]{1,60})([=!<>]=|[-+*@%/=<>])([^=].{0,120})");
  private static final Set<BinaryOp> SUMS = Set.of(BinaryOp.ADD, BinaryOp.SUBTRACT);
  private static final Set<BinaryOp> PRODUCTS =
      Set.of(BinaryOp.MULTIPLY, BinaryOp.DIVIDE, BinaryOp.REMAINDER);

  private final Draft draft;
  private final PiklibNames names;
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();

  /** The starts of the tokens that are words in brackets, or whole arguments with no quotes. */
  private final Map<Integer, String> tokenTypes = new HashMap<>();

  private long comparisons;

  PiklibWarnings(Draft draft, PiklibNames names) {
    this.draft = draft;
    this.names = names;
  }

  List<Warning> find() {
    List<Lexeme> code = draft.code();
    code.forEach(token -> tokenTypes.put(token.span().start(), String.valueOf(token.type())));
    for (int i = 1; i < code.size(); i++) {
      Lexeme token = code.get(i);
      Lexeme last = code.get(i - 1);
      if ("RBRACE".equals(token.type()) && "RPAREN".equals(last.type())) {
        Span end = draft.source().span(last.span().end(), last.span().end());
        warnings.add(
            new Warning(
                end,
                "the last statement of a block does not run without its ';'",
                "add ';' after it",
                new Edit(end, ";")));
      } else if (String.valueOf(token.type()).endsWith("ARGUMENT")) {
        quotes(token.span());
      } else if ("CARET".equals(last.type()) && "INTEGER".equals(token.type())) {
        warnings.add(
            new Warning(
                last.span(),
                "'^' calls a method, and raises to no power",
                "multiply, as in '[X*X]', or call 'X^POWER(2)'"));
      } else if ("CARET".equals(token.type()) && "WORD".equals(last.type()) && names.isWhole()) {
        unset(last.span(), false);
      }
    }
    Trees.walk(draft.tree(), this::visit);
    return warnings;
  }

  /** The engine takes an argument with a missing or a single quote as it stands. */
  private void quotes(Span argument) {
    String text = argument.text();
    if (text.startsWith("\"") && text.indexOf('"', 1) < 0) {
      Span end = draft.source().span(argument.end(), argument.end());
      warnings.add(
          new Warning(
              argument, "this string is never closed", "end it with '\"'", new Edit(end, "\"")));
    } else if (text.length() > 1
        && text.startsWith("'")
        && text.endsWith("'")
        && !text.contains("\"")) {
      String meant = text.replace('\'', '"');
      warnings.add(
          new Warning(
              argument,
              "single quotes make no string, so they are part of this text",
              "write " + meant,
              new Edit(argument, meant)));
    }
  }

  private boolean visit(Node node) {
    if (node instanceof Node.Chain chain) {
      precedence(chain);
      boolean isArithmetic =
          chain.links().stream()
                  .allMatch(
                      link ->
                          link.op() != BinaryOp.ADD
                                  && link.op() != BinaryOp.EQUAL
                                  && link.op() != BinaryOp.NOT_EQUAL
                              || isNumber(link.operand()))
              || isNumber(chain.first());
      operand(chain.first(), isArithmetic);
      chain.links().forEach(link -> operand(link.operand(), isArithmetic));
    } else if (node instanceof Node.Name name && !names.isDeclared(name.id())) {
      text(name);
    }
    return true;
  }

  private static boolean isNumber(Node node) {
    return node instanceof Node.Literal literal
        && NUMBER.matcher(literal.text()).matches()
        && literal.form() != Node.Literal.Form.STRING;
  }

  private void operand(Node operand, boolean isArithmetic) {
    if (operand instanceof Node.Name name) {
      unset(name.span(), isArithmetic && names.isWhole());
    }
  }

  /**
   * A name that nothing declares is text. That is a mistake in arithmetic, or beside a near name.
   */
  private void unset(Span place, boolean isSurelyMeant) {
    String name = PiklibNames.upper(place.text());
    // A game's names come from many files, and are checked across them all.
    if (names.isDeclared(name)
        || draft.semantics().provides(Extension.OPEN)
        || !NAME.matcher(name).matches()
        || name.equals("THIS")
        || reported.size() >= MOST_NAMES
        || reported.contains(name)) {
      return;
    }
    comparisons += names.declared().size();
    String near =
        name.length() > 3 && comparisons < MOST_COMPARISONS
            ? PiklibNames.oneSlipFrom(name, names.declared())
            : "";
    // Numbered objects are each other's neighbours, and are often made by CLONE.
    String meant = near.replaceAll("[\\d_]", "").equals(name.replaceAll("[\\d_]", "")) ? "" : near;
    String message = Wording.quote(place.text()) + " is read but never set";
    if (!meant.isEmpty() && reported.add(name)) {
      warnings.add(
          new Warning(
              place,
              message + "; did you mean " + Wording.quote(meant) + "?",
              Vocabulary.replace(place.text(), meant),
              new Edit(place, meant)));
    } else if (isSurelyMeant && reported.add(name)) {
      warnings.add(
          new Warning(
              place,
              message + ", so it is just text",
              "make it first, as in '@INT(\"" + place.text() + "\",0);'"));
    }
  }

  /** Unquoted text that holds an operator between two values. */
  private void text(Node.Name name) {
    Span place = name.span();
    String text = place.text();
    Matcher sides = TWO_SIDES.matcher(text);
    if (!sides.matches()
        || !isValue(sides.group(1))
        || !isValue(sides.group(3).split("[-+*@%/]", -1)[0])) {
      unset(place, false);
      return;
    }
    String operator = sides.group(2);
    String quoted = Wording.quote(text);
    String type = tokenTypes.getOrDefault(place.start(), "");
    if (type.equals("WORD") && operator.equals("/")) {
      String meant = text.replace('/', '@');
      warnings.add(
          new Warning(
              place,
              quoted + " is one word, since '/' is a letter to Piklib",
              "divide with '@': write '" + meant + "'",
              new Edit(place, meant)));
    } else if (type.equals("CONDITION_WORD") && operator.endsWith("=")) {
      String meant = sides.group(1) + (operator.equals("!=") ? "!'" : "'") + sides.group(3);
      warnings.add(
          new Warning(
              place,
              quoted + " is just text, since a quoted condition has no '" + operator + "'",
              "write \"" + meant + "\"",
              new Edit(place, meant)));
    } else if (type.equals("UNQUOTED_ARGUMENT") && !operator.equals("=")) {
      String meant = "[" + text.replace('/', '@') + "]";
      warnings.add(
          new Warning(
              place,
              quoted + " is just text, since operators work only inside square brackets",
              "write '" + meant + "'",
              new Edit(place, meant)));
    }
  }

  private boolean isValue(String side) {
    return NUMBER.matcher(side.strip()).matches() || names.isDeclared(side.strip());
  }

  private void precedence(Node.Chain chain) {
    List<Node.Link> links = chain.links();
    // [0-X*2] is how a script negates, and comes out the same either way.
    int first = chain.first() instanceof Node.Literal zero && zero.text().equals("0") ? 2 : 1;
    for (int i = first; i < links.size(); i++) {
      Node.Link sum = links.get(i - 1);
      Node.Link product = links.get(i);
      if (SUMS.contains(sum.op())
          && PRODUCTS.contains(product.op())
          && !closesBracket(sum, product)) {
        String operator = Wording.quote(product.span().text());
        int last = i;
        while (last + 1 < links.size() && PRODUCTS.contains(links.get(last + 1).op())) {
          last++;
        }
        int end = links.get(last).operand().span().end();
        warnings.add(
            new Warning(
                product.span(),
                "operators apply from left to right in Piklib, so "
                    + Wording.quote(sum.span().text())
                    + " comes before this "
                    + operator,
                "group with square brackets: [1+[2*3]] is 7, and [[1+2]*3] is 9, as [1+2*3] is",
                new Edit(draft.source().span(sum.span().end(), sum.span().end()), "["),
                new Edit(draft.source().span(end, end), "]")));
        return;
      }
    }
  }

  /** The tree keeps no brackets, so they are counted on both sides of the operand. */
  private boolean closesBracket(Node.Link sum, Node.Link product) {
    String text = draft.source().text();
    Span operand = sum.operand().span();
    return count(text, operand.end(), product.span().start(), ']')
        > count(text, sum.span().end(), operand.start(), '[');
  }

  private static int count(String text, int from, int to, char mark) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += text.charAt(i) == mark ? 1 : 0;
    }
    return count;
  }
}
