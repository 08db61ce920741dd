package dev.patois.probe.input;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A piece of a language with holes in it, such as {@code <value> + <value>}.
 *
 * @param topic what it is called in a report; for an atom, the name of its type
 * @param pieces the text around the holes, so one more than there are holes
 */
public record TermForm(Sort sort, String topic, List<String> pieces, List<Hole> holes) {
  private static final Pattern HOLE = Pattern.compile("<(value|number|condition|statement)>");

  /** What a form is. Shrinking prefers a smaller sum of weights to anything else. */
  public enum Sort {
    ATOM(0),
    GROUP(1),
    OPERATOR(2),
    /** An operator in another spelling than its usual one. */
    ALIAS(3),
    CALL(4),
    STATEMENT(10),
    FILE(20);

    final int weight;

    Sort(int weight) {
      this.weight = weight;
    }
  }

  /** What may fill a hole. */
  enum Hole {
    VALUE,
    NUMBER,
    CONDITION,
    STATEMENT
  }

  public static TermForm of(Sort sort, String topic, String template) {
    List<Hole> holes =
        HOLE.matcher(template)
            .results()
            .map(found -> Hole.valueOf(found.group(1).toUpperCase(Locale.ROOT)))
            .toList();
    return new TermForm(sort, topic, List.of(HOLE.split(template, -1)), holes);
  }

  public boolean isOperator() {
    return sort == Sort.OPERATOR || sort == Sort.ALIAS;
  }

  /** Whether it stands between two operands, with nothing around them. */
  public boolean isInfix() {
    return isOperator() && holes.size() == 2 && pieces.get(0).isEmpty() && pieces.get(2).isEmpty();
  }

  public boolean isExpression() {
    return sort != Sort.STATEMENT && sort != Sort.FILE;
  }

  Term fill(Term... parts) {
    return new Term(this, List.of(parts));
  }
}
