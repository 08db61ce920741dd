package dev.patois.probe.input;

import dev.patois.language.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A form with its holes filled. Filling adds no brackets, so the grammar may group the text
 * otherwise than the term does. That is how precedence gets tested.
 */
public record Term(TermForm form, List<Term> parts) {
  public static Term atom(String type, String text) {
    return new TermForm(TermForm.Sort.ATOM, type, List.of(text), List.of()).fill();
  }

  public boolean isAtom() {
    return form.sort() == TermForm.Sort.ATOM;
  }

  /** Whether this is one form with nothing but atoms in it. */
  public boolean isFlat() {
    return parts.stream().allMatch(Term::isAtom);
  }

  /** The form, with the type of each atom directly in it and the sort of each other part. */
  public List<Object> outline() {
    List<Object> outline = new ArrayList<>(List.of(form));
    parts.forEach(part -> outline.add(part.isAtom() ? part.form.topic() : part.form.sort()));
    return outline;
  }

  /** The text, with its names still in their angle brackets. */
  public String text(Samples samples) {
    return text(samples, false);
  }

  private String text(Samples samples, boolean isOperand) {
    boolean holdsOperands = form.isOperator() || form.sort() == TermForm.Sort.GROUP;
    StringBuilder text = new StringBuilder(form.pieces().get(0));
    for (int i = 0; i < parts.size(); i++) {
      text.append(parts.get(i).text(samples, holdsOperands)).append(form.pieces().get(i + 1));
    }
    return form.isOperator() && !isOperand ? samples.enclose(text.toString()) : text.toString();
  }

  /** This term and all inside it, outermost first. */
  public List<Term> all() {
    List<Term> all = new ArrayList<>(List.of(this));
    parts.forEach(part -> all.addAll(part.all()));
    return all;
  }

  public int weight() {
    int weight = form.sort().weight;
    for (Term part : parts) {
      weight += part.weight();
    }
    return weight;
  }

  /** Every term that differs from this one in one place below its root, as {@code change} says. */
  public List<Term> variations(Function<Term, List<Term>> change) {
    List<Term> variations = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<Term> substitutes = new ArrayList<>(change.apply(parts.get(i)));
      substitutes.addAll(parts.get(i).variations(change));
      for (Term substitute : substitutes) {
        List<Term> changed = new ArrayList<>(parts);
        changed.set(i, substitute);
        variations.add(new Term(form, changed));
      }
    }
    return variations;
  }

  /** This term and, if it is like {@code a + b * c}, the same text grouped the other way. */
  public List<Term> groupings() {
    if (form.isInfix() && parts.get(0).form.isInfix()) {
      Term left = parts.get(0);
      return List.of(
          this, left.form.fill(left.parts.get(0), form.fill(left.parts.get(1), parts.get(1))));
    }
    if (form.isInfix() && parts.get(1).form.isInfix()) {
      Term right = parts.get(1);
      return List.of(
          this, right.form.fill(form.fill(parts.get(0), right.parts.get(0)), right.parts.get(1)));
    }
    return List.of(this);
  }
}
