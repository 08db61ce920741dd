package dev.patois.language.betty.advice;

import dev.patois.advice.Habits;

/** What a newcomer from Python, JavaScript or C writes, and how Betty spells it. */
final class BettyHabits {
  private static final String TYPES =
      "int|float|double|char|long|bool|boolean|string|str|void|auto|number|list";
  private static final String KEYWORDS =
      "break|case|continue|default|do|elif|else|false|for|foreach|func|global|if|in|return|switch|then|true|while";

  /** A name, perhaps indexed, or a string. */
  private static final String RECEIVER = "([a-z_]\\w*(?:\\[[^\\[\\]]*\\])*|\"_*\")";

  static final Habits ALL = new Habits("#");

  static {
    BettyLayoutHabits.addTo(ALL);
    functions();
    declarations();
    members();
    operators();
    literals();
    statements();
    BettyPunctuation.addTo(ALL);
  }

  private BettyHabits() {}

  private static void functions() {
    ALL.add(
            "\\b(def|function|fn|fun|sub|proc)\\b(?=\\s+\\w+\\s*\\()",
            "Betty has no '$1'; a function starts with 'func'",
            "write 'func' in place of '$1'",
            "func")
        .add(
            "\\b(function|fn|lambda|def)\\s*(\\([^()]*\\))(?=\\s*\\{)",
            "Betty has no '$1'; a function starts with 'func'",
            "write 'func' in place of '$1'",
            "func$2")
        .add(
            "\\b((?:public\\s+|static\\s+)*(?:"
                + TYPES
                + "))\\s+(?=\\w+\\s*\\([^;]*$|\\w+\\s*\\(.*\\)\\s*\\{)",
            "a function starts with 'func' in Betty, and has no type",
            "write 'func' in place of '$1'",
            "func ")
        .add(
            "\\(\\s*void\\s*\\)",
            "a function with no parameters has empty parentheses",
            "write '()'",
            "()");
  }

  private static void declarations() {
    String untyped = "Betty declares no types, so '$1' has no place here";
    ALL.add(
            "\\b(let|var|const|local|val|" + TYPES + ")\\s+(\\w+)\\s*;",
            "Betty has no '$1'; assigning to a name makes the variable",
            "write '$2 = 0;', or outside any function 'global $2;'",
            "$2 = 0;")
        .add(
            "\\b(let|var|const|local|val)\\s+(?:mut\\s+)?(?=([a-z_]\\w*))",
            "Betty has no '$1'; assigning to a name makes the variable",
            "leave out '$1', and write '$2 = ...;'",
            "")
        .add(
            "\\b(" + TYPES + ")(?:\\s*\\[\\s*\\]\\s*|\\s+)(?=([a-z_]\\w*))(?!in\\b)",
            untyped,
            "leave out '$1', and write just '$2'",
            "")
        .add("\\s*(?::|->)\\s*(" + TYPES + ")\\b(?=\\s*[=,){:])", untyped, "leave out the type", "")
        .add(
            "\\bglobal\\s+(\\w+)\\s*=",
            "'global' only declares a name, and gives it no value",
            "write 'global $1;', and set '$1 = ...;' inside a function")
        .add(
            "\\bfunc\\s+(\\w+)\\s*(?=\\{)",
            "a function needs parentheses, even with no parameters",
            "write 'func $1()'",
            "func $1() ")
        .add(
            "\\bfunc\\s*\\w*\\s*\\([^()]*=",
            "a parameter has no default value in Betty",
            "pass every argument in the call")
        .add(
            "\\blambda\\b\\s*([\\w, ]*):",
            "Betty has no 'lambda'",
            "write 'func($1) { return ...; }'")
        .add(
            "(?:\\(([\\w, ]*)\\)|\\b([a-z]\\w*))\\s*=>",
            "Betty has no arrow functions",
            "write 'func($1$2) { return ...; }'")
        .add(
            "^\\s*(?!(?:" + KEYWORDS + ")\\b)(\\w+\\s*\\([\\w, ]*\\))(?=\\s*\\{)",
            "a function starts with 'func'",
            "write 'func $1'",
            "func $1")
        .add(
            "\\b(" + KEYWORDS + ")\\s*=(?![=>])",
            "'$1' is a keyword, and cannot be a name",
            "choose another name, such as 'my_$1'")
        .add(
            "\\b(\\w+)\\s*\\[\\s*\\](?=\\s*=)",
            "a list needs no '[]' after its name",
            "write '$1 = [1, 2, 3];'",
            "$1")
        .add(
            "\\b(\\w+)\\s*,\\s*(\\w+)\\s*=(?!=)",
            "Betty assigns to one name at a time",
            "write '$1 = ...; $2 = ...;', with a third variable for a swap");
  }

  private static void members() {
    String call = "Betty has no methods or properties, only functions";
    ALL.add(
            "\\b(console\\s*\\.\\s*(?:log|error|info)|(?:System\\.out|fmt)\\.println|Console\\.WriteLine)\\b",
            "Betty has no '$1'",
            "write 'println(...)'",
            "println")
        .add(
            "\\b((?:System\\.out|fmt)\\.printf?|Console\\.Write|process\\.stdout\\.write)\\b",
            "Betty has no '$1'",
            "write 'print(...)'",
            "print")
        .add("\\b(?:std::)?cout\\s*<<", "Betty has no 'cout'", "write 'println(a, b);'")
        .add(
            "\\b(Math)\\.(\\w+)",
            "Betty has no '$1'; its functions stand alone",
            "leave out '$1.': there are abs, floor, ceil, sqrt, pow, sin, cos and tan",
            "$2")
        .add(
            RECEIVER + "\\.(?:length|size|len|count)\\b(?:\\(\\))?",
            call,
            "write 'len($1)'",
            "len($1)")
        .add(
            RECEIVER + "\\.(?:append|push|add|push_back)\\(",
            call,
            "write 'append($1, ...)'",
            "append($1, ")
        .add(RECEIVER + "\\.remove\\(", call, "write 'remove($1, ...)'", "remove($1, ")
        .add(
            RECEIVER + "\\.pop\\(\\)",
            call,
            "read '$1[len($1) - 1]', and then call 'removeat($1, len($1) - 1)'")
        .add(RECEIVER + "\\.toString\\(\\)", call, "write 'tostr($1)'", "tostr($1)")
        .add(
            RECEIVER + "\\.([a-z_]\\w*)",
            call,
            "pass the value to a function, as in 'len($1)'; a record is a list, as in '$1[0]'");
  }

  private static void operators() {
    ALL.add("([!=]=)=", "Betty has no '$0'", "write '$1'", "$1")
        .add("\\*\\*", "Betty has no '**'", "write '^' for a power", "^")
        .add(
            "\\bnot\\s+in\\b|(?<=[\\w\"'\\]])\\s+in\\b",
            "'in' belongs only to 'foreach'",
            "look for the element with 'foreach (item in list)'")
        .add("\\band\\b|(?<!&)&(?!&)", "Betty has no '$0'", "write '&&'", "&&")
        .add("\\bor\\b|(?<!\\|)\\|(?!\\|)", "Betty has no '$0'", "write '||'", "||")
        .add("\\bis\\s+not\\b|<>|~=|=/=", "Betty has no '$0'", "write '!='", "!=")
        .add(
            "\\bnot\\s+",
            "Betty has no 'not'",
            "write '!', with parentheses around a comparison",
            "!")
        .add("\\bis\\b", "Betty has no 'is'", "write '=='", "==")
        .add("\\bmod\\b", "Betty has no 'mod'", "write '%'", "%")
        .add("=([<>])(?=\\s*[\\w(-])", "Betty has no '$0' between values", "write '$1='", "$1=")
        .add(":=", "Betty has no ':='", "write '='", "=")
        .add(
            "<<|>>|~", "Betty has no operators on bits", "multiply by '2 ^ n', or divide with '//'")
        .add(
            "(?<![\\w)\\]]\\s{0,4})(\\w+)\\.\\.(\\w+)|(?<=\\bin )(\\w+)\\.\\.(\\w+)",
            "a range goes in square brackets",
            "write '[$1$3..$2$4]', which leaves out its end",
            "[$1$3..$2$4]");
  }

  private static void literals() {
    ALL.add(
            "\\bf\"_*\"|\\$\"_*\"|`[^`]*`",
            "Betty has no template strings",
            "join the parts with '+', as in '\"total: \" + total', or hand them to println one by one")
        .add(
            "'((?:[^'\\\\\"]{2,})?)'",
            "single quotes hold one character; a string needs double quotes",
            "write \"$1\"",
            "\"$1\"")
        .add(
            "\\[[^\\[\\]?]*\\bfor\\b",
            "Betty has no list comprehensions",
            "start from '[]', and call 'append' in a 'foreach' loop")
        .add(
            "(?<=[\\w\\]])\\[[^\\[\\]?]*:",
            "Betty has no slices",
            "copy the elements in a loop, as in 'for (i = 1; i < 3; i++) append(part, list[i]);'")
        .add(
            "(?<==|\\(|return)\\s*\\{\\s*(?:\\}|[^{};]*:|$)",
            "Betty has no dictionaries or objects",
            "use a list of pairs, as in '[[\"a\", 1], [\"b\", 2]]'")
        .add(
            "(?<==)\\s*\\{([^{};:]*)\\}", "a list goes in square brackets", "write '[$1]'", " [$1]")
        .add(
            "(?<==)\\s*\\(([^();]*,[^();]*)\\)",
            "Betty has no tuples",
            "write the list '[$1]'",
            " [$1]")
        .add(
            "\\breturn\\s+([^;(\\[]*,[^;]*)",
            "a function returns one value",
            "return the list '[$1]'",
            "return [$1]")
        .add(
            "\\b(\\d+(?:\\.\\d+)?)e([+-]?\\d+)",
            "a number has no exponent in Betty",
            "write '$1 * 10 ^ $2'",
            "($1 * 10 ^ $2)")
        .add(
            "\\b0[xb][\\da-f]+|\\b\\d+_\\d|\\b\\d+(?:\\.\\d+)?[fl]\\b",
            "a number is plain decimal digits in Betty",
            "write it as in '255' or '2.5'")
        .add("\\$(\\w+)", "a name has no '$' in Betty", "write '$1'", "$1")
        .add("\\bnew\\s+\\w+", "Betty has no 'new'", "make a list with '[]'");
  }

  private static void statements() {
    ALL.add(
            "\\b(print|println)\\s+([^\\s(;=][^;]*)",
            "a call needs parentheses",
            "write '$1($2)'",
            "$1($2)")
        .add(
            "\\b(echo|puts)\\s+([^\\s(;=][^;]*)",
            "Betty has no '$1'",
            "write 'println($2)'",
            "println($2)")
        .add(
            "^\\s*(import|from|using|require|package)\\b.*",
            "Betty has no '$1'; a program is one file",
            "remove this line: the built-in functions are always there",
            "")
        .add(
            "\\b(class|struct|enum|interface)\\s+\\w+",
            "Betty has no '$1'",
            "keep the fields in a list, and pass that to functions")
        .add(
            "\\b(try|catch|except|finally|throw|raise)\\b(?:\\s*\\([^()]*\\))?",
            "Betty has no '$1'; an error ends the program",
            "test with 'if' before the step that could fail")
        .add("^\\s*pass$", "Betty has no 'pass'", "leave the block empty: '{ }'", "")
        .add("^\\s*(end|endif|fi|done)$", "Betty has no '$1'", "put the block in '{' and '}'")
        .add(
            "(?<=[\\w\")\\]])\\s+if\\s[^;{]*\\belse\\b",
            "the condition comes first in Betty",
            "write 'condition ? a : b', or 'if condition then a else b'")
        .add(
            "(?<=\\))\\s*\\bthen\\b",
            "an 'if' statement has no 'then'",
            "leave out 'then', and put the block in braces",
            "");
  }
}
