package dev.patois.language.rockstar;

import dev.patois.language.Form;
import java.util.List;
import java.util.stream.Stream;

/** How each statement of Rockstar is written. Each version's library describes its own verbs. */
final class RockstarForms {
  private static final List<Form> OF_BOTH =
      List.of(
          Form.of(
              "while TEST BODY", "Repeats the body for as long as the test is truthy.", "while"),
          Form.of("until TEST BODY", "Repeats the body for as long as the test is falsy.", "until"),
          Form.of("break", "Leaves the innermost loop. Words after it are ignored.", "break"),
          Form.of(
              "continue",
              "Skips to the next pass of the innermost loop. Words after it are ignored.",
              "continue"),
          Form.of("NAME taking ARGUMENTS", "Calls a function, and gives its result.", "taking"),
          Form.calling("say", "say VALUE", "say", "shout"),
          Form.calling("listen", "listen [to VARIABLE]", "listen"),
          Form.calling("rock", "rock TARGET [with VALUES]", "rock"),
          Form.calling("roll", "roll VARIABLE [into TARGET]", "roll"),
          Form.calling("build", "build VARIABLE up", "build"),
          Form.calling("build", "knock VARIABLE down", "knock"),
          Form.calling("turn up", "turn up VARIABLE", "turn"),
          Form.calling("turn down", "turn down VARIABLE", "turn"),
          Form.calling("turn round", "turn round VARIABLE", "turn", "round"),
          Form.calling("split", "split STRING [into TARGET] [with SEPARATOR]", "split"),
          Form.calling("join", "join ARRAY [into TARGET] [with SEPARATOR]", "join"),
          Form.calling("cast", "cast VALUE [into TARGET] [with BASE]", "cast"));

  static final List<Form> VERSION_2 =
      withShared(
          Form.of(
              "put VALUE into TARGET",
              "Stores a value. A new variable is global.",
              "put",
              "into",
              "in"),
          Form.of(
              "let TARGET be [OPERATOR] VALUE",
              "Stores in a local variable. An operator combines the old value with the new.",
              "let",
              "be"),
          Form.of(
              "TARGET is LITERAL",
              "Stores a literal, or the poetic number that the words spell. Inside an expression it compares.",
              "is"),
          Form.of(
              "TARGET is now VALUE",
              "Stores the value of an expression, never a poetic number.",
              "now"),
          Form.of(
              "like WORDS", "A poetic number: the length of each word gives one digit.", "like"),
          Form.of("TARGET says TEXT", "Stores the rest of the line as a string.", "says"),
          Form.of(
              "TARGET holds WORDS", "Stores the character whose code is a poetic number.", "holds"),
          Form.of(
              "VARIABLE at KEY",
              "An element of an array, a character of a string or a bit of a number.",
              "at"),
          Form.of(
              "if TEST [then] BODY [else BODY]",
              "Runs the first body if the test is truthy, and otherwise the second.",
              "if",
              "else",
              "then"),
          Form.of(
              "for [every] VARIABLE [and INDEX] in VALUE BODY",
              "Runs the body for each item or character, or counts from 0 up to a number.",
              "for",
              "every"),
          Form.of(
              "for [every] VARIABLE [and KEY] of ARRAY BODY",
              "Runs the body for each value that an array holds under a key.",
              "for"),
          Form.of(
              "end", "Closes one block, as a blank line does. Ooh closes one for each o.", "end"),
          Form.of("exit", "Ends the program.", "exit"),
          Form.of(
              "NAME takes PARAMETERS BODY",
              "Defines a function. One that takes nothing has no parameters.",
              "takes"),
          Form.of(
              "call NAME [with ARGUMENTS] [into TARGET]",
              "Calls a function, and can store its result.",
              "call"),
          Form.of("return [back] VALUE", "Leaves the function with a result.", "return", "back"),
          Form.calling("write", "write VALUE", "write"),
          Form.calling("debug", "debug VALUE", "debug"),
          Form.calling("dump", "@dump", "@dump"),
          Form.calling("pop", "pop VARIABLE [into TARGET]", "pop"));

  static final List<Form> VERSION_1 =
      withShared(
          Form.of(
              "put VALUE into TARGET",
              "Stores a value. A new variable belongs to the running function.",
              "put",
              "into"),
          Form.of(
              "let TARGET be [OPERATOR] VALUE",
              "Stores as put does. An operator combines the old value with the new.",
              "let",
              "be"),
          Form.of(
              "VARIABLE is LITERAL",
              "Stores a literal, or the poetic number that the words spell. Inside an expression it compares.",
              "is"),
          Form.of("VARIABLE says TEXT", "Stores the rest of the line as a string.", "says"),
          Form.of("VARIABLE at KEY", "An element of an array, or a character of a string.", "at"),
          Form.of("rock VARIABLE like WORDS", "Adds a poetic number to an array.", "like"),
          Form.of(
              "if TEST BODY [else BODY]",
              "Runs the first body if the test is truthy, and otherwise the second.",
              "if",
              "else"),
          Form.of(
              "NAME takes PARAMETERS BODY",
              "Defines a function, which has at least one parameter.",
              "takes"),
          Form.of("take it to the top", "The same as continue."),
          Form.of(
              "give [back] VALUE", "Leaves the function with a result.", "give", "return", "back"));

  private RockstarForms() {}

  private static List<Form> withShared(Form... own) {
    return Stream.concat(Stream.of(own), OF_BOTH.stream()).toList();
  }
}
