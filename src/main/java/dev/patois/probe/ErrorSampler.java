package dev.patois.probe;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** An input that ends in an error ends its process, so only the most telling few can be tried. */
final class ErrorSampler {
  private final Set<Object> seen = new HashSet<>();

  /** The inputs that are most unlike all that were chosen before, and then the earliest. */
  List<Bulk.Member> choose(List<Bulk.Member> failing, int most) {
    List<Function<Bulk.Member, Object>> aspects =
        List.of(
            member -> List.of(message(member).split(" ")[0]),
            member -> member.term().form(),
            member -> List.of(member.term().form(), message(member)),
            Bulk.Member::term);
    Set<Bulk.Member> chosen = new LinkedHashSet<>();
    for (Function<Bulk.Member, Object> aspect : aspects) {
      for (Bulk.Member member : failing) {
        if (chosen.size() < most && !seen.contains(aspect.apply(member))) {
          chosen.add(member);
          aspects.forEach(each -> seen.add(each.apply(member)));
        }
      }
    }
    return List.copyOf(chosen);
  }

  private static String message(Bulk.Member member) {
    return String.valueOf(member.ours().message());
  }
}
