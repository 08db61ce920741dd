package dev.patois.language.betty.advice;

import dev.patois.advice.Habits;
import dev.patois.advice.Layout;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.List;

/** The comments, loops and blocks of other languages, and how Betty lays them out. */
final class BettyLayoutHabits {
  private static final String HEADERS = "if|elif|while|switch";

  /** Text in which parentheses are balanced, two deep. */
  private static final String BALANCED = "(?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*";

  private BettyLayoutHabits() {}

  static void addTo(Habits habits) {
    comments(habits);
    otherLoops(habits);
    loops(habits);
    conditions(habits);
  }

  private static void comments(Habits habits) {
    habits
        .add(
            "//(\\s*[a-z_]\\w*[:,]?\\s+\\w.*)",
            "'//' starts no comment in Betty, where it divides",
            "start a comment with '#'",
            "#$1")
        .add("^\\s*--(\\s.*)", "'--' starts no comment in Betty", "start a comment with '#'", "#$1")
        .add(
            "//(?!=)(?=\\s*$|\\s*[^\\d\\s(])|(?<=[;{}]|^)\\s{0,40}//",
            "'//' starts no comment in Betty, where it divides",
            "start a comment with '#'",
            "#",
            BettyLayoutHabits::lineComment)
        .add(
            "/\\*",
            "Betty has no '/* */' comments",
            "start each line of the comment with '#'",
            "*/",
            BettyLayoutHabits::blockComment)
        .add(
            "^\\s*\"\"\"",
            "Betty has no triple-quoted strings or comments",
            "start each line of a comment with '#'; a string in '\"' may span lines",
            "\"\"\"",
            BettyLayoutHabits::blockComment);
  }

  private static List<Edit> lineComment(Span matched, String mark) {
    return List.of(new Edit(matched.source().span(matched.end() - 2, matched.end()), mark));
  }

  /** Marks each line of the comment, and moves any code that follows it to a line of its own. */
  private static List<Edit> blockComment(Span opener, String closer) {
    Source source = opener.source();
    int end = source.text().indexOf(closer, opener.end());
    if (end < 0) {
      return List.of();
    }
    Span close = source.span(end, end + closer.length());
    boolean endsLine = source.text().substring(close.end(), Layout.endOfLine(close)).isBlank();
    String inside = source.text().substring(opener.end(), end).stripTrailing();
    Span whole = source.span(opener.end() - closer.length(), close.end());
    return List.of(new Edit(whole, "#" + inside.replace("\n", "\n#") + (endsLine ? "" : "\n")));
  }

  /** Puts braces around the lines that are indented under a header. */
  private static List<Edit> block(Span header, String replacement) {
    int last = Layout.lastUnder(header.source(), header.line());
    return List.of(
        new Edit(header, replacement), Layout.closing(header.source(), header.line(), last, "}"));
  }

  private static void otherLoops(Habits habits) {
    habits
        .add(
            "\\bfor\\s+(\\w+)\\s*=\\s*(\\w+)\\s*(?:to|,)\\s*(\\w+)",
            "'for' has three parts in parentheses",
            "write 'for ($1 = $2; $1 <= $3; $1++)'",
            "for ($1 = $2; $1 <= $3; $1++)")
        .add(
            "\\bfor\\s*\\([^;()]*;[^;()]*\\)",
            "'for' has three parts",
            "write 'for (start; condition; step)'")
        .add(
            "\\b(until|unless|repeat|loop)\\b(?:\\s*\\([^()]*\\))?",
            "Betty has no '$1'",
            "use 'while (...)' or 'if (...)', with '!' to turn a condition round")
        .add(
            "\\b(while\\s*\\(" + BALANCED + "\\))\\s*do\\b(.*)",
            "a 'while' loop has no 'do'",
            "leave out 'do'",
            "$1$2")
        .add(
            "\\bif\\s+(?!\\()([^;{]+?)\\s+then\\b((?:(?!\\belse\\b)[^;])*)",
            "an 'if' statement has parentheses, and no 'then'",
            "write 'if ($1)'",
            "if ($1)$2");
  }

  private static void loops(Habits habits) {
    String loop = "a loop over a list or a string is 'foreach' in Betty";
    String range = "\\bfor\\s+(\\w+)\\s+in\\s+range\\(([^,()]*(?:\\([^()]*\\))?)\\)\\s*";
    String each = "\\bfor(?:each)?\\s+(\\w+)\\s+(?:in|of)\\s+(.+?)\\s*";
    habits
        .add(
            "\\b(def|function|fn|fun)\\s+(\\w+\\s*\\(.*\\))\\s*:$",
            "Betty has no '$1'; a function starts with 'func'",
            "write 'func $2 { ... }'",
            "func $2 {",
            BettyLayoutHabits::block)
        .add(
            range + ":$",
            loop,
            "write 'foreach ($1 in [0..$2]) { ... }'",
            "foreach ($1 in [0..$2]) {",
            BettyLayoutHabits::block)
        .add(
            range + "(?=\\{|$)",
            loop,
            "write 'foreach ($1 in [0..$2])'",
            "foreach ($1 in [0..$2]) ")
        .add(
            each + ":$",
            loop,
            "write 'foreach ($1 in $2) { ... }'",
            "foreach ($1 in $2) {",
            BettyLayoutHabits::block)
        .add(
            "\\bfor(?:each)?\\s+(\\w+)\\s+(?:in|of)\\s+([^\\s\\[]+\\.\\.[^\\s\\]{]+)\\s*(?=\\{|$)",
            loop,
            "write 'foreach ($1 in [$2])'",
            "foreach ($1 in [$2]) ")
        .add(
            each + "(?=\\{|$)",
            "this loop is 'foreach', with parentheses, in Betty",
            "write 'foreach ($1 in $2)'",
            "foreach ($1 in $2) ")
        .add(
            "\\bfor(?:each)?\\s*\\(\\s*(?:\\w+\\s+)?(\\w+)\\s*(?:\\bin\\b|\\bof\\b|:)\\s*",
            "this loop is 'foreach (... in ...)' in Betty",
            "write 'foreach ($1 in ...)'",
            "foreach ($1 in ")
        .add(
            "\\bfor\\s+(\\w[^;{]*;[^;{]*;[^{]*?)\\s*(?=\\{|$)",
            "the three parts of 'for' need parentheses",
            "write 'for ($1)'",
            "for ($1) ")
        .add(
            "\\bfor\\s*\\(([^;,]*),([^;,]*),([^;,]*)\\)",
            "semicolons separate the three parts of 'for'",
            "write 'for ($1;$2;$3)'",
            "for ($1;$2;$3)")
        .add(
            "\\bforeach(?=\\s*\\([^()]*;)\\s*\\([^;]*",
            "a loop with three parts is 'for'",
            "write 'for (start; condition; step)'");
  }

  private static void conditions(Habits habits) {
    String colon = "a block goes in braces in Betty, not after ':'";
    String parentheses = "the condition of '$1' needs parentheses";
    habits
        .add(
            "\\b(elseif|elsif)\\b\\s*(?:\\(" + BALANCED + "\\))?",
            "Betty has no '$1'",
            "write 'elif'",
            "",
            (matched, text) -> firstWord(matched, "elif"))
        .add(
            "\\b(" + HEADERS + ")\\s*\\((" + BALANCED + ")\\)\\s*:$",
            colon,
            "write '$1 ($2) { ... }'",
            "$1 ($2) {",
            BettyLayoutHabits::block)
        .add(
            "\\b(" + HEADERS + ")\\s+(.+?)\\s*:$",
            parentheses + ", and its block needs braces",
            "write '$1 ($2) { ... }'",
            "$1 ($2) {",
            BettyLayoutHabits::block)
        .add(
            "\\b((?:else|do)|(?:func|for|foreach)\\b.*\\))\\s*:$",
            colon,
            "write '$1 { ... }'",
            "$1 {",
            BettyLayoutHabits::block)
        .add(
            "\\belse\\s*\\((" + BALANCED + ")\\)\\s*(?=\\{)",
            "'else' takes no condition",
            "write 'elif ($1)'",
            "elif ($1) ")
        .add(
            "\\b("
                + HEADERS
                + ")\\s+(?!\\()([^{;]+?)\\s*(?:\\b(?:then|do)\\b\\s*)?(?=\\{|$|(?<=\\w);$)",
            parentheses,
            "write '$1 ($2)'",
            "$1 ($2) ")
        .add(
            "\\b(if|elif|while)\\s*(\\("
                + BALANCED
                + "\\)\\s*(?:&&|\\|\\||[<>]|[!=]=|and\\b|or\\b)[^{;]*?)\\s*(?=\\{|$)",
            "the whole condition of '$1' goes in one pair of parentheses",
            "write '$1 ($2)'",
            "$1 ($2) ")
        .add(
            "\\b(" + HEADERS + ")\\s+(?!\\()([^{;:]+?)\\s*:",
            parentheses + ", and no ':'",
            "write '$1 ($2)'",
            "$1 ($2)")
        .add("\\b(if|elif|while)\\s+(?![\\s(])", parentheses, "write '$1 (condition) { ... }'");
  }

  private static List<Edit> firstWord(Span matched, String word) {
    int end = matched.start();
    while (end < matched.end() && Character.isLetter(matched.source().text().charAt(end))) {
      end++;
    }
    return List.of(new Edit(matched.source().span(matched.start(), end), word));
  }
}
