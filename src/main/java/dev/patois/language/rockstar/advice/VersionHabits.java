package dev.patois.language.rockstar.advice;

import static dev.patois.language.rockstar.advice.RockstarHabits.NAME;

import dev.patois.advice.Habits;

/** The habits of each version: its own first, such as those of the other one, then the shared. */
final class VersionHabits {
  private static final String LATER = "'$1' belongs to Rockstar 2";

  private static final String NO_POETRY =
      "'$2' is a value in itself, so no poetic number starts with it";
  private static final String CONSTANT =
      "true|yes|ok|right|false|no|wrong|lies|null|nothing|nowhere|nobody|gone|empty|silent|silence|mysterious";

  private VersionHabits() {}

  static Habits ofFirst() {
    Habits habits = new Habits("\n");
    addThoseOfSecond(habits);
    habits
        .add(
            "^\\s*" + NAME + "\\s*(?:is|was|are|were)\\s+(" + CONSTANT + ")(\\s+[a-z].*)",
            NO_POETRY,
            "start it with another word of the same length")
        .add(
            "\"_*\"\"",
            "a string cannot hold a quote in Rockstar 1",
            "'says' takes the rest of a line as it stands, quotes included");
    RockstarHabits.addTo(habits);
    return habits
        .add("^\\s*" + NAME + "\\s*=(?!=)\\s*(\\S.*)", "", "write 'Let $1 be $2'", "Let $1 be $2")
        .add(
            "^\\s*" + NAME + "\\s+(?:is|was|are|were)\\s+(?:now\\s+)?(.*[*\"\\d].*)",
            "after an assigning 'is' comes one literal, or a poetic number",
            "to compute, write 'Let $1 be $2'",
            "Let $1 be $2");
  }

  private static void addThoseOfSecond(Habits habits) {
    habits
        .add(
            "#\\s*([^()]*)$", "a comment goes in parentheses in Rockstar 1", "write '($1)'", "($1)")
        .add("\\s*>=\\s*", "Rockstar 1 has no '>='", "write 'is as high as'", " is as high as ")
        .add("\\s*<=\\s*", "Rockstar 1 has no '<='", "write 'is as low as'", " is as low as ")
        .add("\\s*!==?\\s*", "Rockstar 1 has no '!='", "write \"isn't\"", " isn't ")
        .add("\\s*>\\s*", "", "write 'is greater than'", " is greater than ")
        .add("\\s*<(?!>)\\s*", "", "write 'is less than'", " is less than ")
        .add("^\\s*(print|write|debug)\\s+(?!is\\b)(\\S.*)", LATER, "write 'Say $2'", "Say $2")
        .add("^\\s*(when)\\s+(?!is\\b)(\\S.*)", LATER, "write 'If $2'", "If $2")
        .add("^\\s*(otherwise)\\s+(?!is\\b)(\\S.*)", LATER, "write 'Else $2'", "Else $2")
        .add(
            "^\\s*(for)\\b.*",
            "Rockstar 1 has no 'for'",
            "count with 'While', as in 'While the index is less than 10' and 'Build the index up'")
        .add(
            "^\\s*(call)\\s+" + NAME + "\\s+with\\s+(.+?)\\s+into\\s+",
            LATER,
            "write 'Put $2 taking $3 into ...'",
            "Put $2 taking $3 into ")
        .add(
            "^\\s*(call)\\s+" + NAME + "\\s+with\\s+", LATER, "write '$2 taking ...'", "$2 taking ")
        .add("^\\s*(call)\\s+" + NAME, LATER, "write '$2 taking nothing'")
        .add(
            "\\b(takes|wants)\\s+(?:nothing|nobody|null)",
            "a function has at least one parameter in Rockstar 1",
            "name one, as in '$1 the unused', and call it with 'taking nothing'",
            "$1 the unused")
        .add(
            "\\b(is above|is over|is more than)\\b\\s*\\w*?",
            LATER,
            "write 'is greater than'",
            "is greater than ")
        .add("\\b(is below|is under)\\b\\s*", LATER, "write 'is less than'", "is less than ")
        .add("\\bis\\s+(exactly|really|totally|actually)\\s+", LATER, "write just 'is'", "is ")
        .add("\\b(divided by)\\b", LATER, "write 'over'", "over")
        .add("\\b(giving)\\s+\\w+", LATER, "start a new line with 'Give back'")
        .add("\\b(gather)\\s+(\\S.*)", LATER, "write 'Join $2'", "Join $2")
        .add("\\b(holds?)\\b", LATER, "write 'Cast 65 into the letter' to make a character")
        .add("\\s+(then)$", LATER, "leave out 'then'", "")
        .add(
            ",?\\s+(yeah|baby|oh|end|o+h)\\W*$",
            LATER,
            "leave it out, and end the block with a blank line",
            "")
        .add(
            "\\b(like)\\s.*",
            "a poetic number follows only 'is' or 'rock ... like' in Rockstar 1",
            "put it into a variable first, as in 'Tommy is a rolling stone'")
        .add(
            "(?<=^\\s{0,40}(?:if|while|until|else)\\b.{0,120}):$",
            "a block starts with no ':' in Rockstar",
            "remove the ':'",
            "")
        .add("\\.\\s+(?=\\w)|;\\s*(?=\\w)", "", "start a new line here", "\n")
        .add("\\b([a-z]+)[\\d_]\\w*", "", "spell it with letters only, as in '$1 One' or 'my $1'");
  }

  static Habits ofSecond() {
    Habits habits = new Habits("#");
    habits
        .add(
            "\\bfor\\s+(\\w+)\\s+in\\s+range\\(([^(),]*)\\).*",
            "parentheses make a comment, and Rockstar has no 'range'",
            "write 'For $1 in $2'",
            "For $1 in $2")
        .add(
            "\\bfor\\s*\\(.*|\\bfor\\s+\\w+\\s*(?:=|from\\b).*|\\bfor\\s+\\w+\\s+in\\s+\\w+\\s+to\\b",
            "Rockstar's 'for' has no start or step",
            "write 'For the index in 10' to count from 0 to 9, or use 'While'");
    habits.add(
        "^\\s*" + NAME + "\\s*(?:is|was|are|were)\\s+(" + CONSTANT + ")(\\s+[a-z].*)",
        NO_POETRY,
        "write '$1 is like $2$3'",
        "$1 is like $2$3");
    RockstarHabits.addTo(habits);
    return habits.add(
        "^\\s*" + NAME + "\\s+(?:is|was|are|were)\\s+(?!now\\b)([a-z][\\w ]*[-+*/\"<>].*)",
        "",
        "write '$1 is now $2'",
        "$1 is now $2");
  }
}
