package dev.patois.probe.rival;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;
import dev.patois.probe.input.Speller;
import dev.patois.probe.input.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Inputs that share one program. A line that marks the start of each tells their outputs apart, and
 * shows how far a program got. Only the last may be one that ends in an error.
 */
record Bulk(List<Member> members) {
  /** A number is what any implementation can print. */
  static final Term MARK = Term.atom("", "7919");

  /** A term as statements, and what the reference makes of those on their own. */
  record Member(Term term, int family, String statements, Case alone, Outcome ours) {
    Trial judged(Reply theirs) {
      return new Trial(term, alone, ours, theirs);
    }
  }

  /**
   * What one run told.
   *
   * @param rest what must be run again, since the program never got there or died there
   */
  record Harvest(List<Trial> trials, List<Bulk> rest) {}

  /** The program, which expects the reference's output. */
  Case program(Speller speller, Member mark) {
    StringBuilder source = new StringBuilder(mark.statements);
    StringBuilder printed = new StringBuilder(mark.ours.stdout());
    for (Member member : members) {
      source.append(member.statements).append(mark.statements);
      printed
          .append(member.ours.stdout())
          .append(member.ours.error() == null ? mark.ours.stdout() : "");
    }
    Case program = speller.asProgram(MARK, source.toString());
    return program.asProgram(program.source(), Outcome.NOTHING.withStdout(printed.toString()));
  }

  Harvest harvest(Reply reply, String mark) {
    String[] outputs = String.valueOf(reply.outcome().stdout()).split(Pattern.quote(mark), -1);
    int finished = outputs.length - 2;
    String last = outputs[outputs.length - 1];
    boolean endsOddly =
        finished == members.size() && (reply.outcome().message() != null || !last.isEmpty());
    if (finished < 0 || finished > members.size() || !outputs[0].isEmpty() || endsOddly) {
      // Waiting for a hang is dear, so fewer rounds are worth more processes.
      return new Harvest(List.of(), split(reply.defect() == Defect.TIMED_OUT ? 8 : 4));
    }
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < finished; i++) {
      trials.add(members.get(i).judged(Reply.of(Outcome.NOTHING.withStdout(outputs[i + 1]))));
    }
    if (finished == members.size()) {
      return new Harvest(trials, List.of());
    }
    Member stopper = members.get(finished);
    Trial stop = stopper.judged(reply.withOutcome(reply.outcome().withStdout(last)));
    if (stopper.ours.error() != null && !stop.differs()) {
      trials.add(stop);
      return new Harvest(trials, List.of());
    }
    // Output that was still in a buffer may be lost, so this member is only a suspect.
    List<Member> unreached = members.subList(finished + 1, members.size());
    return new Harvest(trials, List.of(new Bulk(List.of(stopper)), new Bulk(unreached)));
  }

  private List<Bulk> split(int ways) {
    return cut(members, (members.size() + ways - 1) / ways);
  }

  static List<Bulk> cut(List<Member> members, int size) {
    List<Bulk> parts = new ArrayList<>();
    for (int start = 0; start < members.size(); start += size) {
      parts.add(new Bulk(members.subList(start, Math.min(members.size(), start + size))));
    }
    return parts;
  }
}
