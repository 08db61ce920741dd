package dev.patois.language.piklib.advice;

import dev.patois.advice.Habits;
import dev.patois.advice.Layout;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.List;

/** What a newcomer from Python, JavaScript or C writes, and how Piklib spells it. */
final class PiklibHabits {
  /** The start of a statement. */
  private static final String START = "(?<=^|[;{])\\s*";

  private static final String END = "(?=\\s*(?:[;}]|$))";
  private static final String SIMPLE = "(-?[\\w.$]+|\"_*\")";
  private static final String NO_ASSIGNMENT = "Piklib has no assignment, only methods";

  static final Habits ALL = new Habits("\n").keepingPlaces();

  static {
    comments();
    stores();
    control();
    calls();
    expressions();
    punctuation();
  }

  private PiklibHabits() {}

  private static void comments() {
    ALL.add("^\\s*(?://|--)(.*)", "Piklib has no such comment", "start the line with '#'", "#$1")
        .add(
            "(?<=[;{])\\s*(?://|#).*?(?=\\}?$)",
            "a comment needs a line of its own in Piklib",
            "move it to a line that starts with '#'; '!' in front of a statement skips that",
            "")
        .add(
            "/\\*",
            "Piklib has no '/* */' comments",
            "start each line of the comment with '#'",
            "",
            PiklibHabits::withoutComment);
  }

  private static List<Edit> withoutComment(Span opener, String nothing) {
    Source source = opener.source();
    int end = source.text().indexOf("*/", opener.end());
    if (end < 0) {
      return List.of();
    }
    Span whole = source.span(opener.start(), end + 2);
    String inside = source.text().substring(opener.end(), end).stripTrailing();
    boolean hasOwnLines =
        opener.start()
                == source.startOfLine(opener.line()) + Layout.margin(source, opener.line()).length()
            && source.line(source.lineAt(end)).stripTrailing().endsWith("*/");
    return List.of(new Edit(whole, hasOwnLines ? "#" + inside.replace("\n", "\n#") : nothing));
  }

  private static void stores() {
    String declares = "a local variable is made by an instruction in Piklib";
    ALL.add(
            START + "(?:let|var|const|str|string)\\s+(\\w+)\\s*=\\s*(\"_*\")",
            declares,
            "write '@STRING(\"$1\",$2)'",
            "@STRING(\"$1\",$2)")
        .add(
            START
                + "(?:(?:float|double)\\s+(\\w+)\\s*=\\s*([\\w.-]+)|(?:let|var|const)\\s+(\\w+)\\s*=\\s*(-?\\d*\\.\\d+))",
            declares,
            "write '@DOUBLE(\"$1$3\",$2$4)'",
            "@DOUBLE(\"$1$3\",$2$4)")
        .add(
            START + "(?:let|var|const|bool|boolean)\\s+(\\w+)\\s*=\\s*(true|false)",
            declares,
            "write '@BOOL(\"$1\",$2)'",
            "@BOOL(\"$1\",$2)")
        .add(
            START + "@?(?:let|var|const|int|integer)\\s+(\\w+)\\s*=\\s*([^;}]+)",
            declares,
            "write '@INT(\"$1\",[$2])'",
            "@INT(\"$1\",[$2])")
        .add(START + "(\\w+)\\s*\\+\\+", "Piklib has no '++'", "write '$1^INC()'", "$1^INC()")
        .add(START + "(\\w+)\\s*--", "Piklib has no '--'", "write '$1^DEC()'", "$1^DEC()")
        .add(
            START + "(\\w+)\\s*\\+=\\s*([^;}]+)",
            NO_ASSIGNMENT,
            "write '$1^ADD([$2])'",
            "$1^ADD([$2])")
        .add(
            START + "(\\w+)\\s*-=\\s*([^;}]+)",
            NO_ASSIGNMENT,
            "write '$1^SUB([$2])'",
            "$1^SUB([$2])")
        .add(
            START + "(\\w+)\\s*\\*=\\s*([^;}]+)",
            NO_ASSIGNMENT,
            "write '$1^MUL([$2])'",
            "$1^MUL([$2])")
        .add(
            START + "(\\w+)\\s*/=\\s*([^;}]+)",
            NO_ASSIGNMENT,
            "write '$1^DIV([$2])'",
            "$1^DIV([$2])")
        .add(
            "^\\s*(\\w+):(\\w+)\\s*=",
            "this file declares no object",
            "put the line 'OBJECT=$1' above its properties")
        .add(
            "^\\s*OBJECT\\s*[: ]\\s*(\\w+)$",
            "a declaration needs its '='",
            "write 'OBJECT=$1'",
            "OBJECT=$1")
        .add(
            START + "(\\w+)\\s*:?=\\s*(-?[\\w.$]+|\"_*\"|\\[[^;},]*\\])" + END,
            NO_ASSIGNMENT,
            "write '$1^SET($2)'",
            "$1^SET($2)")
        .add(
            START + "(\\w+)\\s*=\\s*\\[[^;}]*",
            "Piklib has no array literals",
            "declare an object of TYPE=ARRAY, and fill it with '$1^ADD(1,2,3)'")
        .add(
            START + "(\\w+)\\s*:?=(?!=)\\s*([^;}]+)",
            NO_ASSIGNMENT,
            "write '$1^SET([$2])'",
            "$1^SET([$2])");
  }

  private static void control() {
    String branch = "write '@IF([A>B],{...;},{...;});', with both branches as arguments";
    ALL.add(
            START + "@?if\\s*\\(?([^{};,]*?)\\)?\\s*(?:\\{|:$).*",
            "a branch is an argument of '@IF' in Piklib",
            branch,
            "",
            PiklibHabits::withoutBlock)
        .add(
            START + "@?while\\s*\\(?([^{};,]*?)\\)?\\s*(?:\\{|:$).*",
            "a loop's body is an argument of '@WHILE' in Piklib",
            "write '@WHILE(\"N\",\"<\",10,{...;});'",
            "",
            PiklibHabits::withoutBlock)
        .add(
            START + "for\\b[\\s(].*",
            "Piklib counts with '@LOOP'",
            "write '@LOOP({...;},0,10,1);', in which _I_ is the counter",
            "",
            PiklibHabits::withoutBlock)
        .add(
            START + "(?:def|function|func|void)\\s+(\\w+).*",
            "a function is an object in Piklib",
            "declare 'OBJECT=$1' with '$1:TYPE=BEHAVIOUR' and '$1:CODE={...;}', and call '$1^RUN();'",
            "",
            PiklibHabits::withoutBlock)
        .add("(?<=^|[;{}])\\s*@?else\\b", "Piklib has no 'else'", branch)
        .add(
            START + "@?return\\s+" + SIMPLE + END,
            "a result is set by '@RETURN(...)'",
            "write '@RETURN($1)'",
            "@RETURN($1)")
        .add(
            START + "@?return\\s+\\[?([^;}]+?)\\]?" + END,
            "a result is set by '@RETURN(...)'",
            "write '@RETURN([$1])'",
            "@RETURN([$1])")
        .add(
            START
                + "(if|while|loop|return|int|double|string|bool|break|continue|onebreak|conv)\\b(?=\\s*(?:[(;]|$))",
            "an instruction starts with '@'",
            "write '@$1'",
            "@$1");
  }

  /** Turns a header into comments, with what is indented under it and the brace that ends that. */
  private static List<Edit> withoutBlock(Span header, String nothing) {
    Source source = header.source();
    return header.start() == source.startOfLine(header.line())
        ? Layout.commentedOut(header, "# ")
        : List.of();
  }

  private static void punctuation() {
    ALL.add(
            "(?<=\\))\\s*[,:.](?=\\s*(?:$|@|\\w+\\^))",
            "a statement ends with ';'",
            "write ';' here",
            ";")
        .add(
            START + "([\\w.\"]+\\s*[-+*@%][^;^]*)" + END,
            "operators work only inside square brackets",
            "write '@RETURN([$1]);' to give it as the result",
            "@RETURN([$1])");
  }

  private static void calls() {
    String prints = "Piklib has no '$1'";
    String host =
        "call an object that is not declared, as in 'CONSOLE^LOG(...)', and the host prints the call; or give a result with '@RETURN(...)'";
    ALL.add(
            START
                + "(print|println|printf|echo|puts|console\\.log)\\b(?!\\^)\\s*\\(?([^;]*?)\\)?"
                + END,
            prints,
            host,
            "CONSOLE^LOG($2)")
        .add(
            "\\b([a-z_]\\w*)\\s*(\\.|->|::?)\\s*([a-z_]\\w*)(?=\\s*[(;])",
            "a method follows '^' in Piklib, not '$2'",
            "write '$1^$3'",
            "$1^$3")
        .add(
            START + "(\\w+)(?=\\s*\\()",
            "a call needs an object and a method",
            "write '$1^RUN(...)' to run a behaviour",
            "$1^RUN")
        .add(
            "(\\w+\\^\\w+)\\s+" + SIMPLE + END,
            "arguments go in parentheses",
            "write '$1($2)'",
            "$1($2)")
        .add(
            "\\)\\s*\\^",
            "calls do not chain in Piklib",
            "store the first result, as in 'NAME^SET(A^GET());', and then call '*NAME^METHOD();'")
        .add(
            "(?<=[(,])\\s*((?:\\w+\\^\\w+\\([^()]*\\)|\\[[^\\[\\]]*\\])\\s*[-+*@%<>=](?:[^(),;]|\\([^()]*\\))*)",
            "operators work only inside square brackets", "write '[$1]'", "[$1]")
        .add(
            "\\b([a-z_]\\w*)\\[([^\\[\\]]*)\\]",
            "square brackets do not index in Piklib",
            "write '$1^GET($2)' to read an element, or '$1^CHANGEAT($2,...)' to set it");
  }

  private static void expressions() {
    ALL.add("(?<=[\\[+*@%<>=&|-])\\s*\\(([^()]*)\\)", "", "write '[$1]'", "[$1]")
        .add(
            "(?<=[\\s\\])\"])/|/(?=[\\s\\[])",
            "'/' is a letter to Piklib, not an operator",
            "divide with '@'",
            "@")
        .add("(?<=[\\[+*@%<>=])\\s*-\\s*([a-z_]\\w*)", "", "write '[0-$1]'", "[0-$1]")
        .add("([!=]=)=", "Piklib has no '$0'", "write '$1'", "$1")
        .add("<>", "'<>' compares only in '@IF'", "write '!='", "!=")
        .add(
            "(?<=\\[[^\\[\\];]{1,80})(?<![<>!=])=(?!=)",
            "a comparison in brackets is '=='",
            "write '=='",
            "==")
        .add(
            "(?<=[\\w\\]\")]\\s{1,4})\\band\\b|(?<!&)&(?!&)",
            "Piklib has no '$0'",
            "write '&&'",
            "&&")
        .add(
            "(?<=[\\w\\]\")]\\s{1,4})\\bor\\b|(?<!\\|)\\|(?!\\|)",
            "Piklib has no '$0'",
            "write '||'",
            "||")
        .add("(?<=[\\w\\]\")]\\s{1,4})\\bmod\\b", "Piklib has no 'mod'", "write '%'", "%")
        .add(
            "(?<=[\\[&|])\\s*(?:!|not\\s+)(\\w+)",
            "Piklib has no operator for 'not'",
            "write '$1==FALSE'",
            "$1==FALSE")
        .add("'([^'\"\\[\\]]*)'", "a string needs double quotes", "write \"$1\"", "\"$1\"")
        .add(
            "\\[[^\\[\\]()\"]*,",
            "Piklib has no array literals, and square brackets hold one expression",
            "declare an object of TYPE=ARRAY, and fill it with 'NAME^ADD(1,2,3)'");
  }
}
