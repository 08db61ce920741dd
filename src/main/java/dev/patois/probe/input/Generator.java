package dev.patois.probe.input;

import dev.patois.ast.BinaryOp;
import dev.patois.source.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The inputs of a run, in an order that its seed decides. Operators, precedence, built-ins and
 * statements take turns, each with its plainest inputs first, so that a short run has some of each.
 * Random mixtures of them all follow without end.
 */
public final class Generator {
  private static final int MOST_FOR_A_TEMPLATE = 150;
  private static final int SMALL_NUMBERS = 4;
  private static final int DEEPEST = 3;

  private final Repertoire pieces;
  private final Reference reference;
  private final Random random;
  private final List<TermForm> templates = new ArrayList<>();
  private final List<Term> typical = new ArrayList<>();
  private final Map<Term, Integer> placesInType = new HashMap<>();
  private final List<Iterator<Term>> turns = new ArrayList<>();
  private final List<TermForm> operators;
  private final List<TermForm> arithmetic;
  private final List<Term> numbers;
  private int turn;

  public Generator(Repertoire pieces, Reference reference, long seed, boolean writesFiles) {
    this.pieces = pieces;
    this.reference = reference;
    this.random = new Random(seed);
    this.operators = pieces.search().operators();
    this.arithmetic =
        BinaryOp.ARITHMETIC.stream()
            .flatMap(op -> Stream.ofNullable(pieces.search().bySymbol(op.symbol(), 2)))
            .toList();
    this.numbers = pieces.atoms().stream().filter(Generator::isNumber).toList();
    templates.addAll(pieces.statements());
    templates.addAll(writesFiles ? pieces.files() : List.of());
    Map<String, List<Term>> byType = new LinkedHashMap<>();
    pieces
        .atoms()
        .forEach(
            atom ->
                byType.computeIfAbsent(atom.form().topic(), type -> new ArrayList<>()).add(atom));
    byType
        .values()
        .forEach(ofType -> ofType.forEach(atom -> placesInType.put(atom, ofType.indexOf(atom))));
    // The first of a type is its zero, which tells the least.
    byType.values().forEach(ofType -> typical.add(ofType.get(Math.min(2, ofType.size() - 1))));
    List<TermForm> others = new ArrayList<>(pieces.calls());
    others.addAll(pieces.search().aliases().keySet());
    Iterator<Term> tables = inTurn(operators, Integer.MAX_VALUE).iterator();
    Iterator<Term> calls = inTurn(others, MOST_FOR_A_TEMPLATE).iterator();
    turns.addAll(List.of(tables, nestings().iterator(), calls, tables, calls, tables));
    turns.add(inTurn(templates, MOST_FOR_A_TEMPLATE).iterator());
  }

  private static boolean isNumber(Term atom) {
    return atom.form().pieces().get(0).matches("[-(\\d][^\"]*");
  }

  /** One use of each form that runs cleanly, to learn which the other side lacks altogether. */
  public List<Term> opening() {
    List<TermForm> forms = new ArrayList<>(operators);
    forms.addAll(pieces.search().aliases().keySet());
    Stream.ofNullable(pieces.group()).forEach(forms::add);
    forms.addAll(pieces.calls());
    forms.addAll(templates);
    List<Term> opening = new ArrayList<>();
    for (TermForm form : forms) {
      Stream.concat(Stream.of(pieces.plainest(form)), fillings(form, typical).stream())
          .filter(term -> reference.run(term).message() == null)
          .findFirst()
          .ifPresent(opening::add);
    }
    return opening;
  }

  public Term next() {
    for (int asked = 0; asked < turns.size(); asked++) {
      Iterator<Term> terms = turns.get(turn);
      turn = (turn + 1) % turns.size();
      if (terms.hasNext()) {
        return terms.next();
      }
    }
    return mixture();
  }

  /** Each form on each pair of types, and then on pairs of edge values. The forms take turns. */
  private List<Term> inTurn(List<TermForm> forms, int most) {
    List<List<Term>> lists = new ArrayList<>();
    for (TermForm form : forms) {
      Set<Term> terms = new LinkedHashSet<>(fillings(form, typical));
      List<Term> edges = fillings(form, pieces.atoms());
      // Where there is room for only some, chance chooses them, so that another seed tries others.
      if (edges.size() <= most) {
        edges.sort(Comparator.comparingInt(this::oddness));
      }
      terms.addAll(edges);
      lists.add(terms.stream().limit(most).toList());
    }
    List<Term> all = new ArrayList<>();
    for (int i = 0; !lists.isEmpty(); i++) {
      int index = i;
      lists.removeIf(list -> list.size() <= index);
      lists.forEach(list -> all.add(list.get(index)));
    }
    return all;
  }

  private int oddness(Term term) {
    return term.parts().stream().mapToInt(part -> placesInType.getOrDefault(part, 0)).sum();
  }

  /** The form with every choice of values in its first two holes, shuffled. */
  private List<Term> fillings(TermForm form, List<Term> values) {
    List<List<Term>> choices = List.of(List.of());
    for (TermForm.Hole hole : form.holes()) {
      List<List<Term>> longer = new ArrayList<>();
      for (List<Term> chosen : choices) {
        List<Term> options = options(hole, values);
        for (Term option : chosen.size() < 2 ? options : List.of(pick(options))) {
          List<Term> parts = new ArrayList<>(chosen);
          parts.add(option);
          longer.add(parts);
        }
      }
      choices = longer;
    }
    List<Term> terms = new ArrayList<>();
    choices.forEach(parts -> terms.add(new Term(form, parts)));
    Collections.shuffle(terms, random);
    return terms;
  }

  private List<Term> options(TermForm.Hole hole, List<Term> values) {
    return switch (hole) {
      case VALUE -> values;
      case NUMBER -> IntStream.range(0, SMALL_NUMBERS).mapToObj(pieces::number).toList();
      case CONDITION -> Stream.concat(pieces.booleans().stream(), values.stream()).toList();
      case STATEMENT -> List.of(pieces.plainest(pieces.statements().get(0)));
    };
  }

  /** Every two operators side by side, on operands for which the grouping tends to matter. */
  private List<Term> nestings() {
    Term yes = pieces.truth(true);
    Term no = pieces.truth(false);
    Term two = pieces.number(2);
    Term three = pieces.number(3);
    Term seven = pieces.number(4);
    List<Term> terms = shortCircuits();
    for (List<Term> operands :
        List.of(
            List.of(seven, three, two),
            List.of(yes, no, no),
            List.of(no, no, yes),
            List.of(two, three, yes),
            List.of(no, two, three),
            List.of(two, two, three),
            List.of(yes, yes, no))) {
      boolean alsoGrouped = operands.get(0) == seven;
      terms.addAll(sideBySide(operands.get(0), operands.get(1), operands.get(2), alsoGrouped));
    }
    return terms;
  }

  private List<Term> sideBySide(Term a, Term b, Term c, boolean alsoGrouped) {
    List<Term> terms = new ArrayList<>();
    List<Term> grouped = new ArrayList<>();
    TermForm group = alsoGrouped ? pieces.group() : null;
    for (TermForm first : pieces.search().withOperands(2)) {
      for (TermForm second : pieces.search().withOperands(2)) {
        terms.add(first.fill(a, second.fill(b, c)));
        if (group != null) {
          grouped.add(first.fill(a, group.fill(second.fill(b, c))));
          grouped.add(second.fill(group.fill(first.fill(a, b)), c));
        }
      }
      for (TermForm sign : pieces.search().withOperands(1)) {
        terms.addAll(List.of(first.fill(sign.fill(b), c), first.fill(a, sign.fill(b))));
      }
    }
    terms.addAll(grouped);
    return terms;
  }

  /** Logical operators whose right operand shows, by failing or by printing, that it was run. */
  private List<Term> shortCircuits() {
    List<Term> telltales = new ArrayList<>();
    pieces.calls().stream()
        .filter(call -> call.holes().size() == 1)
        .map(call -> call.fill(pieces.truth(true)))
        .filter(call -> reference.run(call).error() == null && reference.isTelltale(call))
        .forEach(telltales::add);
    arithmetic.stream()
        .map(op -> op.fill(pieces.number(1), pieces.number(0)))
        .filter(term -> reference.run(term).error() == Kind.RUNTIME)
        .limit(1)
        .forEach(telltales::add);
    List<Term> terms = new ArrayList<>();
    for (TermForm logic : operators.stream().filter(pieces.search()::isLogical).toList()) {
      for (Term right : telltales) {
        terms.add(logic.fill(pieces.truth(false), right));
        terms.add(logic.fill(pieces.truth(true), right));
      }
    }
    return terms;
  }

  /** Where types are strict most mixtures are errors, so half of them keep to arithmetic. */
  private Term mixture() {
    boolean isArithmetic = random.nextBoolean() && !arithmetic.isEmpty() && !numbers.isEmpty();
    TermForm.Hole sort =
        pieces.statements().isEmpty() || random.nextInt(3) > 0
            ? TermForm.Hole.VALUE
            : TermForm.Hole.STATEMENT;
    return random(sort, DEEPEST, isArithmetic);
  }

  private Term random(TermForm.Hole hole, int depth, boolean isArithmetic) {
    TermForm group = pieces.group();
    TermForm form;
    if (hole == TermForm.Hole.STATEMENT) {
      form = depth <= 0 ? pieces.statements().get(0) : pick(pieces.statements());
    } else if (hole != TermForm.Hole.VALUE) {
      return pick(options(hole, List.of(pick(pieces.atoms()))));
    } else if (depth <= 0 || operators.isEmpty() || (depth < DEEPEST && random.nextInt(3) == 0)) {
      return pick(isArithmetic ? numbers : pieces.atoms());
    } else if (group != null && depth < DEEPEST && random.nextInt(4) == 0) {
      return group.fill(random(hole, depth, isArithmetic));
    } else if (!pieces.calls().isEmpty() && random.nextInt(6) == 0) {
      form = pick(pieces.calls());
    } else {
      form = pick(isArithmetic ? arithmetic : operators);
    }
    List<Term> parts = new ArrayList<>();
    form.holes().forEach(each -> parts.add(random(each, depth - 1, isArithmetic)));
    return new Term(form, parts);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
