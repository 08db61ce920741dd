package dev.patois.advice;

import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.List;

/** A round or square bracket that its statement never closes, or one that closes nothing. */
public final class OpenBrackets implements Remedy {
  private static final int MOST_TOKENS = 2000;
  private static final List<String> OPENERS = List.of("LPAREN", "LBRACKET", "LBRACE");
  private static final List<String> CLOSERS = List.of("RPAREN", "RBRACKET", "RBRACE");
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final int BRACE = 2;

  @Override
  public List<Cure> cures(Scene scene) {
    List<Integer> open = openBefore(scene);
    List<Cure> cures = new ArrayList<>();
    int found = closerKind(scene, 0);
    boolean isSpare = open.stream().noneMatch(it -> openerKind(scene, it) == found);
    StringBuilder missing = new StringBuilder();
    for (int opener : open) {
      int kind = openerKind(scene, opener);
      if (missing.isEmpty() && isClosedLater(scene, opener, open)) {
        break;
      }
      missing.append(CLOSING.charAt(kind));
      int first = open.get(0);
      cures.add(closed(scene, first, scene.after(-1), missing.toString(), ""));
      if (scene.startsLine(0)) {
        cures.add(closed(scene, first, scene.after(-1), missing.toString(), ";"));
      }
      if (missing.length() == 1 && found >= 0 && found != BRACE && isSpare) {
        cures.add(
            0,
            scene.guess(
                closed(scene, first, scene.token(0).span(), missing.toString(), "").report()));
      }
    }
    if (found >= 0 && found != BRACE && isSpare) {
      Span spare = scene.token(0).span();
      String help =
          "remove it, or add the '" + OPENING.charAt(found) + "' that it is meant to close";
      cures.add(
          scene.cure(
              Cure.Trust.LIKELY,
              Cure.report(
                  spare, "this '" + spare.text() + "' closes nothing", help, new Edit(spare, ""))));
    }
    return cures;
  }

  private static Cure closed(Scene scene, int opener, Span place, String closers, String end) {
    String help =
        "close it with '"
            + closers.charAt(0)
            + "'"
            + (place.end() > place.start()
                ? ", not " + Wording.quote(place.text())
                : " after " + Wording.quote(scene.text(-1)));
    Diagnostic report =
        Cure.report(
            scene.token(opener).span(),
            "this '" + scene.text(opener) + "' is never closed",
            help,
            new Edit(place, closers + end));
    return scene.cure(Cure.Trust.LIKELY, report);
  }

  /** The brackets that are open at the error, innermost first, as far back as an open brace. */
  private static List<Integer> openBefore(Scene scene) {
    List<Integer> open = new ArrayList<>();
    int depth = 0;
    for (int at = -1; at > -MOST_TOKENS && !scene.is(at, "EOF") && open.size() < 4; at--) {
      int kind = openerKind(scene, at);
      if (depth == 0 && kind == BRACE) {
        break;
      } else if (depth == 0 && kind >= 0) {
        open.add(at);
      } else {
        depth += closerKind(scene, at) >= 0 ? 1 : kind >= 0 ? -1 : 0;
      }
    }
    return open;
  }

  /** Whether the rest of the statement closes as many brackets of this kind as are open. */
  private static boolean isClosedLater(Scene scene, int opener, List<Integer> open) {
    int kind = openerKind(scene, opener);
    int semicolons = scene.text(opener - 1).equalsIgnoreCase("for") ? 2 : 0;
    long depth = open.stream().filter(it -> it <= opener && openerKind(scene, it) == kind).count();
    int braces = 0;
    for (int at = opener + 1; at < MOST_TOKENS; at++) {
      depth += openerKind(scene, at) == kind ? 1 : closerKind(scene, at) == kind ? -1 : 0;
      braces += openerKind(scene, at) == BRACE ? 1 : closerKind(scene, at) == BRACE ? -1 : 0;
      boolean ends = braces == 0 && scene.is(at, "SEMICOLON") && semicolons-- <= 0 && at >= 0;
      if (depth == 0) {
        // A closer of the wrong kind on the way shows that this one belongs to an outer bracket.
        return closerKind(scene, 0) < 0 || closerKind(scene, 0) == kind || open.size() == 1;
      } else if (ends || braces < 0 || scene.is(at, "EOF")) {
        return false;
      }
    }
    return true;
  }

  private static int openerKind(Scene scene, int at) {
    return OPENERS.indexOf(String.valueOf(scene.token(at).type()));
  }

  private static int closerKind(Scene scene, int at) {
    return CLOSERS.indexOf(String.valueOf(scene.token(at).type()));
  }
}
