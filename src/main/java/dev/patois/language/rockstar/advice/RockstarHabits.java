package dev.patois.language.rockstar.advice;

import dev.patois.advice.Habits;
import dev.patois.advice.Layout;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.List;

/** What a newcomer from Python, JavaScript or C writes, and how both versions sing it. */
final class RockstarHabits {
  /** A simple, common or proper name. */
  static final String NAME = "((?:(?:an?|the|my|your|our) )?[a-z]\\w*(?: (?-i:[A-Z])\\w*)*)";

  static final String END = "(?=\\s*;?$)";

  private RockstarHabits() {}

  static void addTo(Habits habits) {
    layout(habits);
    functions(habits);
    stores(habits);
    steps(habits);
    operators(habits);
    phrases(habits);
    commands(habits);
  }

  private static void layout(Habits habits) {
    String comment = "a comment goes in parentheses in Rockstar";
    String header = "\\b(if|while|until)\\s*";
    String aside = "parentheses and braces make comments, so this '$1' has no condition";
    habits
        .add("(?<!:)//\\s*([^()]*)$", comment, "write '($1)'", "($1)")
        .add(
            "/\\*",
            comment,
            "write '(' and ')' in place of '/*' and '*/'",
            "(",
            RockstarHabits::blockComment)
        .add(
            header + "\\((.*)\\)\\s*\\{$",
            aside,
            "write '$1 $2', and end the block with a blank line",
            "$1 $2",
            RockstarHabits::unbraced)
        .add(header + "\\((.*)\\)(?=\\s*:?$)", aside, "write '$1 $2'", "$1 $2")
        .add(header + "\\(([^()]*)\\).*", aside, "write '$1 $2'")
        .add(
            "^\\s*\\}",
            "a block has no braces in Rockstar",
            "remove this '}', and end the block with a blank line",
            "")
        .add(
            "\\b(elif|elseif|elsif)\\b.*",
            "Rockstar has no '$1'",
            "write 'Else if'",
            "",
            (matched, none) -> first(matched, "Else if"))
        .add(
            "^\\s*(import|from|using|#include|require)\\b.*",
            "Rockstar has no '$1'; a song is one file",
            "remove this line",
            "")
        .add(
            "\\b(end\\s+(?:if|while|for|function|loop))$",
            "Rockstar has no '$1'",
            "end the block with a blank line",
            "");
  }

  /** Replaces the first word of a match. */
  static List<Edit> first(Span matched, String word) {
    String text = matched.text();
    int end = 0;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return List.of(new Edit(matched.source().span(matched.start(), matched.start() + end), word));
  }

  private static List<Edit> blockComment(Span opener, String mark) {
    Source source = opener.source();
    int end = source.text().indexOf("*/", opener.end());
    return end < 0
        ? List.of()
        : List.of(new Edit(opener, mark), new Edit(source.span(end, end + 2), ")"));
  }

  /** Rewrites a header that opens a brace, and leaves a blank line where that is closed. */
  private static List<Edit> unbraced(Span header, String replacement) {
    Source source = header.source();
    int next = Layout.lastUnder(source, header.line()) + 1;
    boolean isFlat = next == header.line() + 1;
    while (isFlat && next < source.lineCount() && !source.line(next).strip().startsWith("}")) {
      next++;
    }
    int brace =
        next <= source.lineCount() && source.line(next).strip().startsWith("}")
            ? source.startOfLine(next) + source.line(next).indexOf('}')
            : -1;
    return brace < 0
        ? List.of(new Edit(header, replacement))
        : List.of(new Edit(header, replacement), new Edit(source.span(brace, brace + 1), ""));
  }

  private static void functions(Habits habits) {
    String takes = "Rockstar has no '$1'; a function is its name, 'takes' and its parameters";
    String keyword = "\\b(def|function|func|fn|void|int)\\s+(\\w+)\\s*";
    String prints = "parentheses make a comment, so there is nothing to print";
    habits
        .add(
            keyword + "\\(\\s*\\)\\s*[:{]?$",
            takes,
            "write '$2 takes nothing'; version 1 needs a parameter")
        .add(
            keyword + "\\(([^()]*)\\)\\s*[:{]?$",
            takes,
            "write '$2 takes $3', and end the body with a blank line",
            "$2 takes $3",
            RockstarHabits::unbraced)
        .add(keyword + "(?=takes\\b)", takes, "leave out '$1'", "$2 ")
        .add("\\b(say|shout|scream|whisper)\\s*\\((.*)\\)" + END, prints, "write '$1 $2'", "$1 $2")
        .add("\\b(?:print|write)\\s*\\((.*)\\)" + END, prints, "write 'Say $1'", "Say $1")
        .add(
            "\\b(echo|puts|println|printf|display|output|console\\.log)\\s+(?!is\\b)(\\S.*)",
            "Rockstar has no '$1'",
            "write 'Say $2'",
            "Say $2")
        .add(
            "\\b(takes|wants|taking)\\s*\\(([^()]+)\\)",
            "parentheses make a comment, so nothing follows '$1'",
            "write '$1 $2'",
            "$1 $2")
        .add(
            "\\b(\\w+)\\s+take\\s+(\\w.*)",
            "",
            "write '$1 takes $2' to define a function, or '$1 taking $2' to call it")
        .add(
            "(?<=\\w )\\b(\\w+\\s+\\w+\\s+)(?:takes|wants)\\b|\\b((?:say|shout|put|print)\\s+\\w+\\s+)(?:takes|wants)\\b",
            "",
            "'takes' defines a function; call one with 'taking'",
            "$1$2taking")
        .add(
            "\\b(return|give back|give|send)" + END,
            "",
            "a return needs a value, so write '$1 nothing'",
            "$1 nothing");
  }

  private static void stores(Habits habits) {
    String array = "square brackets make a comment, not an array";
    habits
        .add(
            NAME + "\\s*(?:\\+\\+|\\+=\\s*1)" + END,
            "Rockstar has no '++' or '+='",
            "write 'Build $1 up'",
            "Build $1 up")
        .add(
            NAME + "\\s*(?:--|-=\\s*1)" + END,
            "Rockstar has no '--' or '-='",
            "write 'Knock $1 down'",
            "Knock $1 down")
        .add(
            NAME + "\\s*\\+=\\s*",
            "Rockstar has no '+='",
            "write 'Let $1 be with ...'",
            "Let $1 be with ")
        .add(
            NAME + "\\s*([-*/])=\\s*",
            "Rockstar has no '$2='",
            "write 'Let $1 be $2 ...'",
            "Let $1 be $2 ")
        .add(
            "\\b(?:(?:let|var|const)\\s+)?"
                + NAME
                + "\\s*(?:=|\\bis\\b|\\bbe\\b)\\s*\\[(.*)\\]"
                + END,
            array,
            "write 'Rock $1' to make one, and 'Rock $1 with $2' to fill it",
            "Rock $1 $2")
        .add(
            "\\b(var|const|int|float|double|string|bool|set|make)\\s+"
                + NAME
                + "\\s*(?:=|\\bto\\b|\\bis\\b)\\s*",
            "Rockstar has no '$1'",
            "write 'Let $2 be ...'",
            "Let $2 be ")
        .add(
            "\\blet\\s+" + NAME + "\\s*(?:=|\\b(?:is|to|equals?)\\b)\\s*",
            "",
            "write 'Let $1 be ...'",
            "Let $1 be ")
        .add(
            "\\b(put\\s+.+?\\s)(?:to|onto|inside|as|in to)\\s",
            "",
            "write 'into' before the variable",
            "$1into ");
  }

  private static void steps(Habits habits) {
    habits
        .add(
            "\\b(?:increment|increase|build)\\s+" + NAME + END,
            "",
            "write 'Build $1 up'",
            "Build $1 up")
        .add(
            "\\b(?:decrement|decrease|knock)\\s+" + NAME + END,
            "",
            "write 'Knock $1 down'",
            "Knock $1 down")
        .add("\\bbuild\\s+up\\s+" + NAME, "", "write 'Build $1 up'", "Build $1 up")
        .add("\\bknock\\s+down\\s+" + NAME, "", "write 'Knock $1 down'", "Knock $1 down")
        .add(
            "\\b(?:build\\s+" + NAME + "\\s+down|knock\\s+" + NAME + "\\s+up)",
            "",
            "write 'Build $1$2 up' to add 1, or 'Knock $1$2 down' to take 1 away")
        .add(
            "\\b(?:build|knock)\\s+" + NAME + "\\s+(?:up\\s+|down\\s+)?(?:by\\s+)?(\\d+)",
            "",
            "for a larger step, write 'Let $1 be with $2' or 'Let $1 be without $2'")
        .add(
            "\\b(?:read|input|listen(?: for)?)\\s+(?!to\\b)" + NAME + END,
            "",
            "write 'Listen to $1'",
            "Listen to $1")
        .add("^\\s*(\\d\\w*|_\\w*|\\$\\w+)\\s+(?:is|=)\\s", "", "a name starts with a letter")
        .add(
            "^\\s*(an?)\\s+(?:is|=)\\s*\\S*",
            "",
            "'$1' is an article, so choose another name, such as 'my $1'");
  }

  private static void operators(Habits habits) {
    habits
        .add(
            "\\s*!==?\\s*(?==)=\\s*|\\s*<>\\s*",
            "Rockstar has no such operator",
            "write \"isn't\"",
            " isn't ")
        .add("\\s*===?\\s*", "", "write 'is'", " is ")
        .add("\\s*&&\\s*", "Rockstar has no '&&'", "write 'and'", " and ")
        .add("\\s*\\|\\|\\s*", "Rockstar has no '||'", "write 'or'", " or ")
        .add("(?<=\\s)!(?=\\w)", "Rockstar has no '!' operator", "write 'not'", "not ")
        .add(
            "%|\\b(?:mod|modulo)\\b(?!\\s+tak)\\s*\\w+",
            "",
            "define a function that subtracts while it can, or divide, 'Turn' the result down, multiply and subtract")
        .add("\\*\\*|\\^", "Rockstar has no power operator", "multiply, as in 'x times x'")
        .add(
            "(?<![\\w'])'([^'\"]+)'(?!\\w)(?<!'n')",
            "a string needs double quotes",
            "write \"$1\"",
            "\"$1\"")
        .add(
            "\\bf\"_*\"|`[^`]*`",
            "Rockstar has no template strings",
            "join the parts with 'plus', as in '\"total: \" plus total'")
        .add(
            "\\\\\"|\"_*\"(?=\\w[^\"]*\\\\\")",
            "a string has no backslash escapes in Rockstar",
            "version 2 doubles a quote inside a string, and 'says' takes a line as it stands")
        .add("(?<=\\s)-(?=[a-z])", "", "write '0 minus' in front of the name", "0 minus ");
  }

  private static void commands(Habits habits) {
    habits
        .add(
            "^\\s*add\\s+(\\S+)\\s+to\\s+" + NAME,
            "Rockstar has no 'add'",
            "write 'Let $2 be with $1'",
            "Let $2 be with $1")
        .add(
            "^\\s*subtract\\s+(\\S+)\\s+from\\s+" + NAME,
            "Rockstar has no 'subtract'",
            "write 'Let $2 be without $1'",
            "Let $2 be without $1")
        .add(
            "^\\s*(repeat|loop|do)\\s+\\w+",
            "Rockstar has no '$1'",
            "loop with 'While' or 'Until', as in 'While the count is less than 3'")
        .add(
            NAME + "\\.(?:push|append|add)\\((.*)\\)",
            "Rockstar has no methods",
            "write 'Rock $1 with $2'",
            "Rock $1 with $2")
        .add(
            "\\s\\[(.*)\\]$",
            "square brackets make a comment, not an array",
            "fill an array first, as in 'Rock the list with $1'")
        .add("\\b(says|said)$", "", "put the text on the same line, or write 'is empty' for none")
        .add(
            "\\b(?:and|or)\\s+(?:[<>]=?|is\\b)", "", "name the variable again after 'and' or 'or'");
  }

  private static void phrases(Habits habits) {
    String orEqual = "\\s+(?:than\\s+)?or\\s+equals?(?:\\s+to)?\\s+";
    habits
        .add(
            "\\b(?:is\\s+)?(?:greater|higher|bigger|more)" + orEqual + "\\w*?",
            "Rockstar has no 'or equal to'",
            "write 'is as high as'",
            "is as high as ")
        .add(
            "\\b(?:is\\s+)?(?:less|lower|smaller)" + orEqual,
            "Rockstar has no 'or equal to'",
            "write 'is as low as'",
            "is as low as ")
        .add(
            "\\b(?:is not equal to|is different from|does not equal|doesn't equal|not equals?)\\s+",
            "Rockstar has no such comparison",
            "write \"isn't\"",
            "isn't ")
        .add(
            "\\b(is equal to|equals|equal to|is the same as)\\s+",
            "Rockstar has no '$1'",
            "write 'is'",
            "is ")
        .add(
            "\\b(?:isn't|is not|ain't)\\s+(?:greater|higher|bigger|stronger)\\s+than\\b",
            "an ordering has no negative form",
            "write 'is as low as'",
            "is as low as")
        .add(
            "\\b(?:isn't|is not|ain't)\\s+(?:less|lower|smaller|weaker)\\s+than\\b",
            "an ordering has no negative form",
            "write 'is as high as'",
            "is as high as")
        .add(
            "\\bis\\s+(?:larger|longer|taller|older)\\s+than\\b",
            "",
            "write 'is greater than'",
            "is greater than")
        .add(
            "\\bis\\s+(?:fewer|shorter|younger)\\s+than\\b",
            "",
            "write 'is less than'",
            "is less than")
        .add(
            "\\b(greater|higher|bigger|stronger|less|lower|smaller|weaker)\\s+then\\b",
            "",
            "write '$1 than'",
            "$1 than")
        .add(
            "(?<!\\bis)\\s+((?:greater|higher|bigger|stronger|less|lower|smaller|weaker)\\s+than)\\b",
            "",
            "write 'is $1'",
            " is $1")
        .add(
            "\\bis\\s+(high|great|big|strong|low|small|weak|little)\\s+as\\b",
            "",
            "write 'is as $1 as'",
            "is as $1 as")
        .add("\\bmultiplied by\\b", "Rockstar has no 'multiplied by'", "write 'times'", "times")
        .add(
            "\\b(?:say|shout|scream|whisper|print)\\s+\"_*\"\\s*,.*",
            "",
            "join the parts with 'plus', as in '\"total: \" plus total'");
  }
}
