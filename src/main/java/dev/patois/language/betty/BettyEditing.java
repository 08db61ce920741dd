package dev.patois.language.betty;

import dev.patois.grammar.BettyLexer;
import dev.patois.language.EditorFacts;
import dev.patois.language.Form;
import dev.patois.language.Role;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** What an editor needs to know of Betty. */
final class BettyEditing implements EditorFacts {
  @Override
  public List<Lexer> lexers() {
    return List.of(new BettyLexer(CharStreams.fromString("")));
  }

  @Override
  public @Nullable Role roleOf(String tokenType) {
    return switch (tokenType) {
      case "BAD_ESCAPE", "BAD_CHAR" -> Role.STRING;
      case "SLASHES", "COMPOUND_ASSIGN", "INCREMENT", "DECREMENT", "QUESTION", "ARROW", "DOTS" ->
          Role.OPERATOR;
      default -> EditorFacts.super.roleOf(tokenType);
    };
  }

  @Override
  public List<Form> forms() {
    return List.of(
        Form.of(
            "global NAME, NAME;",
            "Declares variables that all functions share. Each starts as none.",
            "global"),
        Form.of(
            "func NAME(PARAMETERS) { STATEMENTS }",
            "Defines a function. Without the name it is an expression.",
            "func"),
        Form.of(
            "return [VALUE];", "Leaves the function. With no value, the result is none.", "return"),
        Form.of(
            "if (TEST) BODY [elif (TEST) BODY] [else BODY]",
            "Runs the first body whose test is true. A test must be a boolean.",
            "if",
            "elif",
            "else"),
        Form.of(
            "if TEST then VALUE [elif TEST then VALUE] else VALUE",
            "An expression: the value after the first test that is true.",
            "if",
            "then"),
        Form.of("while (TEST) BODY", "Repeats the body for as long as the test is true.", "while"),
        Form.of(
            "do BODY while (TEST);",
            "Runs the body once, and then again while the test is true.",
            "do"),
        Form.of(
            "for ([START]; [TEST]; [STEP]) BODY",
            "Evaluates the start, then repeats body and step while the test is true.",
            "for"),
        Form.of(
            "foreach (NAME in VALUE) BODY",
            "Runs the body for each element of a list, or each char of a string.",
            "foreach",
            "in"),
        Form.of(
            "switch (VALUE) { case LABEL: STATEMENTS [default: STATEMENTS] }",
            "Jumps to the label that matches, and runs on until a break.",
            "switch",
            "case",
            "default"),
        Form.of(
            "VALUE switch { LABEL => RESULT, _ => RESULT }",
            "An expression: the result after the label that matches, or none.",
            "switch"),
        Form.of("break;", "Leaves the innermost loop or switch statement.", "break"),
        Form.of("continue;", "Skips to the next pass of the innermost loop.", "continue"));
  }
}
