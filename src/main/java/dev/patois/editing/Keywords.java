package dev.patois.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.NotSetTransition;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Reads the keywords out of a lexer's automaton, so that the grammar stays their only list. */
public final class Keywords {
  private final Set<String> words = new TreeSet<>();
  private final Set<ATNState> path = new HashSet<>();
  private final Deque<ATNState> returns = new ArrayDeque<>();

  private Keywords() {}

  /** The spellings of each token type that matches fixed words, in lower case. */
  public static Map<String, Set<String>> of(Lexer lexer) {
    Map<String, Set<String>> byType = new HashMap<>();
    ATN automaton = lexer.getATN();
    for (int rule = 0; rule < automaton.ruleToStartState.length; rule++) {
      boolean isFragment = automaton.ruleToTokenType[rule] == Token.INVALID_TYPE;
      Keywords found = new Keywords();
      found.follow(automaton.ruleToStartState[rule], "");
      if (!isFragment && !found.words.isEmpty()) {
        byType.put(lexer.getRuleNames()[rule], found.words);
      }
    }
    return byType;
  }

  private void follow(ATNState state, String word) {
    if (state instanceof RuleStopState) {
      leaveRule(word);
    } else if (path.add(state)) {
      for (Transition transition : state.getTransitions()) {
        take(transition, word);
      }
      path.remove(state);
    }
  }

  private void leaveRule(String word) {
    if (returns.isEmpty()) {
      words.add(word);
    } else {
      ATNState caller = returns.pop();
      follow(caller, word);
      returns.push(caller);
    }
  }

  private void take(Transition transition, String word) {
    if (transition instanceof RuleTransition call) {
      returns.push(call.followState);
      follow(call.target, word);
      returns.pop();
    } else if (transition.isEpsilon()) {
      follow(transition.target, word);
    } else if (isOneCharacter(transition)) {
      int next = Character.toLowerCase(transition.label().getMinElement());
      if (Character.isLetter(next) || (next == '\'' && !word.isEmpty())) {
        follow(transition.target, word + Character.toString(next));
      }
    }
  }

  /** A character may have two forms: its cases, or a straight and a curly apostrophe. */
  private static boolean isOneCharacter(Transition transition) {
    IntervalSet label = transition.label();
    return label != null && label.size() <= 2 && !(transition instanceof NotSetTransition);
  }
}
