package dev.patois.probe.input;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.engine.Language;
import dev.patois.language.Phrases;
import dev.patois.language.Samples;
import dev.patois.outcome.Outcome;
import dev.patois.source.InputException;
import dev.patois.source.Kind;
import dev.patois.value.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The pieces that inputs are made of: all that the reference's grammar accepts of what is offered.
 */
public final class Repertoire {
  /** Where arithmetic tends to go wrong: signs, halves, and the edges of 32 and 53 bits. */
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "7",
          "-1",
          "-2",
          "-7",
          "0.0",
          "0.5",
          "1.5",
          "2.5",
          "0.1",
          "0.3",
          "-2.5",
          "-0.25",
          "0.000001",
          "2147483647",
          "-2147483648",
          "9007199254740993.0");

  private static final List<Object> OTHERS =
      List.of("", "a", "A", "0", "7", "é", "ab", "a b", "-2.5", "true", true, false);

  private static final List<String> COMMON = List.of("null", "'a'", "[]", "[1, 2]");

  private final OperatorSearch search;
  private final @Nullable TermForm group;
  private final List<TermForm> calls = new ArrayList<>();
  private final List<TermForm> statements = new ArrayList<>();
  private final List<TermForm> files = new ArrayList<>();
  private final List<Term> atoms = new ArrayList<>();
  private final List<Term> booleans = new ArrayList<>();

  private final Reference reference;
  private final Phrases phrases;
  private final Set<Outcome> values = new HashSet<>();

  /** A built-in that only the other side has is worth a call too. */
  public Repertoire(Reference reference, @Nullable Language other) {
    this.reference = reference;
    Language language = reference.language();
    phrases = language.provider().phrases();
    Samples samples = reference.speller().samples();
    search = new OperatorSearch(language, samples);
    group = search.group();
    findAtoms(samples);
    Set<Samples.Template> offered =
        new LinkedHashSet<>(samples.calls(language.setup().semantics()));
    if (other != null) {
      offered.addAll(samples.calls(other.setup().semantics()));
    }
    offered.forEach(call -> calls.add(TermForm.of(TermForm.Sort.CALL, call.topic(), call.text())));
    for (Samples.Template each : samples.statements()) {
      statements.add(TermForm.of(TermForm.Sort.STATEMENT, each.topic(), each.text()));
    }
    samples
        .files()
        .forEach(file -> files.add(TermForm.of(TermForm.Sort.FILE, file.topic(), file.text())));
    for (List<TermForm> forms : List.of(calls, statements, files)) {
      forms.removeIf(form -> reference.run(plainest(form)).error() == Kind.SYNTAX);
    }
  }

  private void findAtoms(Samples samples) {
    TermForm subtract = search.bySymbol(BinaryOp.SUBTRACT.symbol(), 2);
    for (String number : NUMBERS) {
      if (!addLiteral(number) && number.startsWith("-") && subtract != null) {
        Term below = subtract.fill(Term.atom("", "0"), Term.atom("", number.substring(1)));
        add((subtract.isInfix() && group != null ? group.fill(below) : below).text(samples));
      }
    }
    for (Object value : OTHERS) {
      Term literal = literal(value);
      if (literal != null && addLiteral(literal.text(samples)) && value instanceof Boolean) {
        booleans.add(atoms.get(atoms.size() - 1));
      }
    }
    COMMON.forEach(this::addLiteral);
    samples.values().forEach(this::add);
    if (atoms.isEmpty()) {
      throw new InputException(reference.name() + " has no literal that the probe can write");
    }
  }

  /** A word that is no literal in a language may well be a name in it. */
  private boolean addLiteral(String text) {
    Node tree = search.tree(text);
    return tree != null && !(tree instanceof Node.Name) && add(text);
  }

  private boolean add(String text) {
    Outcome value = reference.run(Term.atom("", text));
    if (value.message() != null) {
      return false;
    }
    // A value that needs a definition is printed, which does not show its type.
    boolean isNamed = reference.speller().asCase(Term.atom("", text)).isProgram();
    return values.add(value)
        && atoms.add(Term.atom(isNamed || value.type() == null ? text : value.type(), text));
  }

  public OperatorSearch search() {
    return search;
  }

  @Nullable TermForm group() {
    return group;
  }

  List<TermForm> calls() {
    return calls;
  }

  public List<TermForm> statements() {
    return statements;
  }

  List<TermForm> files() {
    return files;
  }

  /** The simplest first. */
  public List<Term> atoms() {
    return atoms;
  }

  List<Term> booleans() {
    return booleans;
  }

  /** The atom for a Java value, if the language can spell it in a few characters. */
  public @Nullable Term literal(@Nullable Object value) {
    String text;
    try {
      text = phrases.literal(value);
    } catch (IllegalArgumentException unspellable) {
      return null;
    }
    String whole =
        reference.language().setup().semantics().wholeType() == Type.INT || value instanceof String
            ? text
            : text.replaceFirst("\\.0$", "");
    return atoms.stream()
        .filter(atom -> atom.form().pieces().get(0).equals(whole))
        .findFirst()
        .orElse(whole.length() > 24 || whole.contains("\n") ? null : Term.atom("", whole));
  }

  /** One of the first few atoms, which are small whole numbers if the language has any. */
  public Term number(int index) {
    return atoms.get(Math.min(index, atoms.size() - 1));
  }

  Term truth(boolean value) {
    return booleans.size() == 2 ? booleans.get(value ? 0 : 1) : number(value ? 1 : 0);
  }

  /** A form with the dullest of parts. */
  public Term plainest(TermForm form) {
    return new Term(form, form.holes().stream().map(this::plainest).toList());
  }

  private Term plainest(TermForm.Hole hole) {
    return switch (hole) {
      case VALUE, NUMBER -> number(1);
      case CONDITION -> truth(true);
      case STATEMENT -> plainest(statements.get(0));
    };
  }
}
