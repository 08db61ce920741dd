package dev.patois.advice;

import dev.patois.language.Role;
import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** A word at or before an error that is nearly a keyword, where that keyword would fit. */
public final class Misspellings implements Remedy {
  private static final int MOST_TOKENS_BACK = 24;
  private static final int MOST_TRIALS = 6;

  private record Candidate(Span word, String keyword, int distance) {}

  @Override
  public List<Cure> cures(Scene scene) {
    Set<String> keywords = Vocabulary.keywords(scene.draft());
    List<Candidate> candidates = new ArrayList<>();
    for (int at = 0; at > -MOST_TOKENS_BACK; at--) {
      Span word = scene.token(at).span();
      if (word.end() - word.start() > 1
          && word.end() - word.start() < MOST_TOKENS_BACK
          && isName(scene, at)) {
        String text = word.text();
        if (!keywords.contains(scene.draft().names().fold(text)) && !recurs(scene, at)) {
          for (String keyword : Wording.near(text, keywords)) {
            candidates.add(new Candidate(word, keyword, Wording.remoteness(text, keyword)));
          }
        }
      }
      if (at < 0 && (scene.startsLine(at) || scene.is(at, "NEWLINE"))) {
        break;
      }
    }
    candidates.sort(Comparator.comparingInt(Candidate::distance));
    return candidates.stream().limit(MOST_TRIALS).map(each -> cure(scene, each)).toList();
  }

  private static boolean isName(Scene scene, int at) {
    return scene.draft().provider().editor().roleOf(String.valueOf(scene.token(at).type()))
            == Role.VARIABLE
        && scene.text(at).chars().allMatch(each -> Character.isLetter(each) || each == '\'');
  }

  /** A short word that is used again nearby is a name, however much it looks like a keyword. */
  private static boolean recurs(Scene scene, int at) {
    String word = scene.text(at);
    for (int other = -200; word.length() < 4 && other < 0; other++) {
      Span span = scene.token(at + other).span();
      if (span.end() - span.start() == word.length() && span.text().equalsIgnoreCase(word)) {
        return true;
      }
    }
    return false;
  }

  private static Cure cure(Scene scene, Candidate candidate) {
    String word = candidate.word.text();
    String keyword =
        scene.draft().names().ignoreCase()
            ? Vocabulary.inCaseOf(word, candidate.keyword)
            : candidate.keyword;
    Diagnostic report =
        Cure.report(
            candidate.word,
            Wording.quote(word) + " is not a keyword; did you mean " + Wording.quote(keyword) + "?",
            Vocabulary.replace(word, keyword),
            new Edit(candidate.word, keyword));
    // A line that lacks its semicolon as well fails again only at its end.
    int past = Math.max(scene.at(), scene.guess(report).past() - (scene.is(0, "EOF") ? 0 : 1));
    return new Cure(report, Cure.Trust.GUESS, past);
  }
}
