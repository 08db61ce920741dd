package dev.patois.language.blizzard.advice;

import dev.patois.advice.Habits;
import dev.patois.advice.Layout;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import java.util.List;

/** What a newcomer from Python, JavaScript or C writes, and what Blizzard has in its place. */
final class BlizzardHabits {
  private static final String START = "(?<=^|;)\\s*";
  private static final String ONCE = "a variable gets its value once in Blizzard";
  private static final String UNTYPED = "Blizzard has no '$1'; a declaration starts with its type";

  static final Habits ALL = new Habits("//");

  static {
    statements();
    declarations();
    expressions();
  }

  private BlizzardHabits() {}

  private static void statements() {
    ALL.add(
            "#\\s*include.*|^\\s*(?:import|using|from|package)\\b.*",
            "a Blizzard program is one file, and imports nothing",
            "remove this line: WRITE and WRITELN are always there",
            "")
        .add(
            "^\\s*--(\\s.*)",
            "'--' starts no comment in Blizzard",
            "start a comment with '//'",
            "//$1")
        .add(
            "\\S[^*]*\\*/",
            "this '*/' closes nothing, as comments do not nest",
            "a comment ends at its first '*/', so remove the inner one")
        .add("#", "'#' starts no comment in Blizzard", "start a comment with '//'", "//")
        .add(
            "\\b(?:int|void)\\s+main\\b.*",
            "Blizzard has no 'main'",
            "write the statements on their own: they run from the top",
            "",
            BlizzardHabits::withoutBlock)
        .add(
            START + "(?:(?:def|function|func|fn|void|int|dec|str)\\s+\\w+\\s*\\(|return\\b).*",
            "Blizzard has no functions but WRITE and WRITELN",
            "write the statements on their own, and keep a result in a variable",
            "",
            BlizzardHabits::withoutBlock)
        .add(
            "(?<=^|;|\\})\\s*(if|else|elif|while|for|do|switch)\\b(?!\\s*=).*",
            "Blizzard has no '$1', and no conditions or loops at all",
            "statements run once each, from the top, so write out the ones that you want",
            "",
            BlizzardHabits::withoutBlock)
        .add(
            "\\b(console\\.log|System\\.out\\.println|Console\\.WriteLine|fmt\\.Println)\\b",
            "Blizzard has no '$1'",
            "write 'WRITELN(...)'",
            "WRITELN")
        .add("\\b(?:std::)?cout\\s*<<", "Blizzard has no 'cout'", "write 'WRITELN(a, b);'")
        .add(
            "\\b(?:print|println|echo|puts|writeln)\\s+([^\\s(;=][^;]*)",
            "a call needs parentheses, and the one that prints a line is WRITELN",
            "write 'WRITELN($1)'",
            "WRITELN($1)")
        .add(
            "\\bwrite\\s+([^\\s(;=][^;]*)",
            "a call needs parentheses",
            "write 'WRITE($1)'",
            "WRITE($1)");
  }

  private static List<Edit> withoutBlock(Span header, String nothing) {
    return Layout.commentedOut(header, "// ");
  }

  private static void declarations() {
    String foreign = "\\b(let|var|const|auto|val)\\s+(?:mut\\s+)?(?=(\\w+)";
    ALL.add(
            "\\b(?:const|final|static|unsigned)\\s+(?=(?:int|dec|str)\\b)",
            "a declaration starts with its type, and every variable is constant",
            "leave this word out",
            "")
        .add(foreign + "\\s*=\\s*[\"'])", UNTYPED, "write 'str $2 = ...;'", "str ")
        .add(foreign + "\\s*=[^;]*\\.\\d)", UNTYPED, "write 'dec $2 = ...;'", "dec ")
        .add(
            foreign + ")",
            UNTYPED,
            "write 'int $2 = ...;', or 'dec' or 'str' in place of 'int'",
            "int ")
        .add(
            "\\b(float|double|decimal|real|number)(?=\\s+\\w)",
            "Blizzard has no type '$1'",
            "write 'dec'",
            "dec")
        .add(
            "\\b(string|char|text)(?:\\s*\\*\\s*|\\s+)(?=\\w)",
            "Blizzard has no type '$1'",
            "write 'str'",
            "str ")
        .add(
            "\\b(long|short|integer|byte)(?=\\s+\\w)",
            "Blizzard has no type '$1'",
            "write 'int'",
            "int")
        .add(
            "\\b(bool|boolean)(?=\\s+\\w)",
            "Blizzard has no type '$1'",
            "write 'int', with 1 for true and 0 for false",
            "int")
        .add(
            "\\b(\\w+)\\s*:\\s*(int|dec|str)\\b",
            "the type comes before the name",
            "write '$2 $1 = ...;'",
            "$2 $1")
        .add(
            "\\b(int|dec|str)\\s+(\\w+)\\s*(?=;|$)",
            "a declaration needs a value",
            "write '$1 $2 = ...;'")
        .add(
            "\\b(int|dec|str)\\s+\\w+\\s*(?:=[^,;()\\[{]*)?,",
            "a declaration makes one variable",
            "give each its own statement: '$1 a = ...; $1 b = ...;'")
        .add(
            "\\b(?:int|dec|str)\\s+(int|dec|str)\\b|\\b(int|dec|str)\\s*=",
            "'$1$2' is a type, and cannot be a name",
            "write a type and then a name, as in '$1$2 value = ...;'")
        .add(
            "\\b(int|dec|str)\\s+(\\w+)\\s*(?:==|:=)",
            "a declaration takes a single '='",
            "write '$1 $2 = ...;'",
            "$1 $2 =")
        .add(
            "\\b(?:int|dec|str)\\s+(\\d\\w*|\\w+[-$]\\w*|\\$\\w+)",
            "'$1' is not a name",
            "a name is letters, digits and '_', and does not start with a digit")
        .add(
            "\\b(\\w+)\\s*(?:\\+\\+|--(?![\\d.]))|\\+\\+(\\w+)",
            ONCE,
            "make a new one, as in 'int next = $1$2 + 1;'")
        .add("\\b(\\w+)\\s*([-+*/])=", ONCE, "make a new one, as in 'int next = $1 $2 ...;'");
  }

  private static void expressions() {
    ALL.add(
            "\\b(int|dec|str)\\s+(\\w+)\\s*:",
            "a declaration takes '='",
            "write '$1 $2 = ...;'",
            "$1 $2 =")
        .add(
            "\\b(int|dec|str)\\s+(\\w+) (\\w+)(?=\\s*=)",
            "a name is one word",
            "write '$2_$3'",
            "$1 $2_$3");
    ALL.add(
            "\\b(?:str\\s*\\(|\\(\\s*str\\s*\\))",
            "Blizzard has no conversions",
            "'+' turns a number into text by itself, as in '\"\" + n'")
        .add(
            "\\b(?:int|dec)\\s*\\(|\\(\\s*(?:int|dec|float|double)\\s*\\)",
            "Blizzard has no conversions",
            "multiply by 1.0 to make a dec; nothing turns a dec or a str into an int")
        .add("'([^'\"]*)'", "a string needs double quotes", "write \"$1\"", "\"$1\"")
        .add(
            "\\bf\"_*\"|\\$\"_*\"|`[^`]*`",
            "Blizzard has no template strings",
            "join the parts with '+', as in '\"total: \" + total'")
        .add("%", "Blizzard has no remainder operator", "for two ints, write 'a - a / b * b'")
        .add("\\*\\*|\\^", "Blizzard has no power operator", "multiply, as in 'x * x'")
        .add(
            "[!=<>]=|[<>!?]|&&|\\|\\|",
            "Blizzard has no comparisons or logic",
            "its only operators are + - * and /")
        .add("\\[", "Blizzard has no arrays or indexes", "give each value a variable of its own")
        .add("[{}]", "Blizzard has no blocks", "remove the braces")
        .add(
            "(?<=[=(,+*/-])\\s*-\\s*([a-z_]\\w*)\\b(?!\\s*\\()",
            "Blizzard has no unary minus",
            "write '(0 - $1)'",
            " (0 - $1)")
        .add(
            "(?<=[=(,+*/-])\\s*-\\s*(?=\\()",
            "Blizzard has no unary minus",
            "write '-1 * (...)'",
            " -1 * ")
        .add("-\\s+(?=[\\d.])", "", "remove the space after the '-'", "-")
        .add("(?<=[=(,])\\s*\\+", "Blizzard has no unary plus", "remove the '+'", " ")
        .add("\\b(\\d+)\\.(?!\\d)", "a dec needs a digit after its point", "write '$1.0'", "$1.0")
        .add("\\b(\\d+\\.\\d+)[fdm]\\b", "a number has no suffix", "write '$1'", "$1")
        .add(
            "\\b\\d+(?:\\.\\d+)?e[+-]?\\d+|\\b0x\\w+|\\b\\d+_\\d",
            "a number is plain decimal digits in Blizzard",
            "write it as in '1000' or '0.001'")
        .add(
            "(?<=[\\w\"])\\.[a-z_]\\w*",
            "Blizzard has no methods or properties",
            "its only functions are WRITE and WRITELN");
  }
}
