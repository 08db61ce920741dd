package dev.patois.probe.rival;

import dev.patois.probe.input.Term;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** An input that ends in an error ends its process, so only the most telling few can be tried. */
final class ErrorSampler {
  private final Set<Object> tried = new HashSet<>();

  /** Each form with the types of operands on which it has run cleanly. */
  private final Set<Object> working = new HashSet<>();

  void noteClean(Term term) {
    working.add(term.outline());
  }

  /**
   * The inputs that are most unlike all that were chosen before, and then the earliest. An error
   * that depends on values, as a zero divisor does, is the easiest to leave out, and so comes
   * first.
   */
  List<Bulk.Member> choose(List<Bulk.Member> failing, int most) {
    Function<Bulk.Member, Object> error = member -> List.of(member.term().form(), gist(member));
    List<Function<Bulk.Member, Object>> aspects =
        List.of(member -> member.term().form(), error, Bulk.Member::term);
    Set<Bulk.Member> chosen = new LinkedHashSet<>();
    BiConsumer<Bulk.Member, Function<Bulk.Member, Object>> takeIfNew =
        (member, aspect) -> {
          if (chosen.size() < most && !tried.contains(aspect.apply(member))) {
            chosen.add(member);
            aspects.forEach(each -> tried.add(each.apply(member)));
          }
        };
    failing.stream()
        .filter(member -> member.term().form().isOperator() && member.term().isFlat())
        .filter(member -> working.contains(member.term().outline()))
        .forEach(member -> takeIfNew.accept(member, error));
    aspects.forEach(aspect -> failing.forEach(member -> takeIfNew.accept(member, aspect)));
    return List.copyOf(chosen);
  }

  /** The message without the numbers and names that it quotes. */
  private static String gist(Bulk.Member member) {
    return String.valueOf(member.ours().message()).replaceAll("'[^']*'|-?[\\d.]+|;.*", "");
  }
}
