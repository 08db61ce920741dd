package dev.patois.language.rockstar.advice;

import dev.patois.advice.UnsetNames;
import dev.patois.advice.Vocabulary;
import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.Draft;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import dev.patois.source.Wording;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lyrics that run, but do not mean what they seem to say. */
final class RockstarWarnings {
  static final String NO_BRACES = "remove the braces, and end the block with a blank line";

  private static final Pattern DIGITS = Pattern.compile("-?\\d+(\\.\\d+)?");

  /** What follows a variable where arithmetic or a call was meant. */
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?i)\\s*[-+/]|\\s+(plus|minus|times|over|divided|taking|at \\d|(with|without|of) \\d)");

  private static final Pattern SIGN = Pattern.compile("(?i)[-+*/]|\\b(plus|minus|times|over)\\b");

  private final Draft draft;
  private final boolean isSecond;
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<String> variables = new HashSet<>();

  /** The variables whose latest store, in the order of the text, was of digits or of input. */
  private final Set<String> numerals = new HashSet<>();

  /** A song that asks whether a name is mysterious knows that it may not be set. */
  private final Set<String> tested = new HashSet<>();

  RockstarWarnings(Draft draft, boolean isSecond) {
    this.draft = draft;
    this.isSecond = isSecond;
  }

  List<Warning> find(UnsetNames names) {
    Vocabulary.bindings(draft).definitions().forEach(each -> variables.add(key(each.name())));
    Trees.walk(draft.tree(), this::visit);
    comments();
    tested.forEach(names::given);
    Set<Integer> warned = new HashSet<>();
    warnings.forEach(warning -> warned.add(warning.span().start()));
    names.warnings(draft).stream()
        .filter(it -> !warned.contains(it.span().start()))
        .forEach(warnings::add);
    return warnings;
  }

  private String key(String name) {
    return draft.names().fold(name);
  }

  private boolean visit(Node node) {
    if (node instanceof Node.Assign store) {
      store(store);
    } else if (node instanceof Node.Modify change && change.change().arguments().isEmpty()) {
      cast(change.change(), change.target());
    } else if (node instanceof Node.Chain chain) {
      chain.links().forEach(link -> comparison(chain, link));
    }
    return true;
  }

  private void store(Node.Assign store) {
    Node value = store.value();
    if (value instanceof Node.Builtin call && call.arguments().size() == 1) {
      cast(call, call.arguments().get(0));
    } else if (value instanceof Node.Literal number
        && (number.form() == Node.Literal.Form.WHOLE_NUMBER
            || number.form() == Node.Literal.Form.FRACTION)) {
      poeticVariable(store, number);
    }
    if (store.target() instanceof Node.Name name) {
      misreadHeader(name);
      boolean isInput = value instanceof Node.Builtin call && call.name().equals("listen");
      if (isInput || isNumeral(value)) {
        numerals.add(key(name.id()));
      } else {
        numerals.remove(key(name.id()));
      }
    }
  }

  /** {@code Whiel X is 5} stores in a variable of two words. */
  private void misreadHeader(Node.Name target) {
    String[] words = target.id().split(" ", 2);
    if (words.length == 2 && key(words[0]).matches("function|def|var|const")) {
      warnings.add(
          new Warning(
              target.span(),
              Wording.quote(words[0]) + " is no keyword, so it is part of this name",
              "leave it out",
              new Edit(target.span(), words[1])));
    }
    if (words.length < 2 || !variables.contains(key(words[1]))) {
      return;
    }
    String meant =
        key(words[0]).matches("el(se?)?if")
            ? "Else if " + words[1]
            : key(words[0]).equals("when")
                ? "If " + words[1]
                : Vocabulary.withKeyword(target.id(), draft);
    if (meant != null && meant.matches("(?i)(else|if|when|while|until|say|shout) .*")) {
      String message =
          "this sets a variable named "
              + Wording.quote(target.id())
              + "; did you mean "
              + Wording.quote(meant)
              + "?";
      warnings.add(
          new Warning(
              target.span(),
              message,
              Vocabulary.replace(target.id(), meant),
              new Edit(target.span(), meant)));
    }
  }

  private boolean isNumeral(Node node) {
    if (node instanceof Node.Literal text) {
      return text.form() == Node.Literal.Form.STRING && DIGITS.matcher(text.text()).matches();
    }
    return node instanceof Node.Name name && numerals.contains(key(name.id()));
  }

  private void cast(Node.Builtin call, Node source) {
    boolean isNumeral = isNumeral(source);
    if (source instanceof Node.Name name
        && !call.name().equals("say")
        && call.arguments().isEmpty()) {
      numerals.remove(key(name.id()));
    }
    if (isSecond && isNumeral && call.name().equals("cast")) {
      Span end = draft.source().span(call.span().end(), call.span().end());
      warnings.add(
          new Warning(
              call.span(),
              "with no base, 'cast' gives the character codes of a string, not the number that it spells",
              "add 'with 10' to read the digits as a number",
              new Edit(end, " with 10")));
    }
  }

  private void poeticVariable(Node.Assign store, Node.Literal number) {
    Span span = number.span();
    String words = span.text().strip();
    if (span.start() < store.target().span().end()) {
      return;
    }
    Matcher operator = OPERATOR.matcher(words);
    String bare =
        !isSecond && key(words).startsWith("now ") ? words.substring("now ".length()) : words;
    String first =
        operator.find()
            ? words.substring(
                words.length() - bare.length(),
                Math.max(words.length() - bare.length(), operator.start()))
            : bare.replaceAll(";$", "");
    boolean isCompound =
        !isSecond && words.matches("(?i)(with|without|plus|minus|times|over) \\d+");
    if (!variables.contains(key(first)) && !isCompound) {
      return;
    }
    String target = store.target().span().text();
    String cure = isSecond ? "now " + words : "Let " + target + " be " + bare;
    Span place = isSecond ? span : store.span();
    warnings.add(
        new Warning(
            span,
            Wording.quote(words)
                + " after 'is' is the poetic number "
                + number.text()
                + (isCompound ? "" : ", not the variable " + Wording.quote(first)),
            "write '"
                + (isSecond ? target + " is " : "")
                + cure
                + "'"
                + (isSecond ? ", or 'Put " + words + " into " + target + "'" : ""),
            new Edit(place, cure)));
  }

  private void comparison(Node.Chain chain, Node.Link link) {
    if (link.op() != BinaryOp.EQUAL
        && link.op() != BinaryOp.NOT_EQUAL
        && link.op() != BinaryOp.IDENTICAL) {
      return;
    }
    Node right = link.operand() instanceof Node.Unary not ? not.operand() : link.operand();
    Node.Literal.Form form = right instanceof Node.Literal literal ? literal.form() : null;
    if (form == Node.Literal.Form.MYSTERIOUS && chain.first() instanceof Node.Name name) {
      tested.add(key(name.id()));
    }
    // Against true or false, the two readings agree.
    if (link.op() != BinaryOp.EQUAL
        || right == link.operand()
        || form == Node.Literal.Form.BOOLEAN
        || right instanceof Node.Unary) {
      return;
    }
    Span words = draft.source().span(link.span().start(), right.span().start());
    if (words.text().matches("(?i)(is|are|was|were|am|'s|'re)\\s+not\\s+")) {
      warnings.add(
          new Warning(
              words,
              "'is not' compares with the opposite of what follows, which is true or false",
              "write \"isn't\" to test that two values differ",
              new Edit(words, words.text().startsWith("'") ? " isn't " : "isn't ")));
    }
  }

  private static boolean isGroup(String comment) {
    return comment.startsWith("(") && comment.length() < 80 && SIGN.matcher(comment).find();
  }

  /** Brackets that touch a name were meant as a call or an index, and braces as a block. */
  private void comments() {
    List<Lexeme> tokens = draft.lexemes();
    for (int i = 1; i < tokens.size(); i++) {
      Span comment = tokens.get(i).span();
      Span last = tokens.get(i - 1).span();
      String text = "COMMENT".equals(tokens.get(i).type()) ? comment.text() : "";
      if (text.length() < 2 || last.text().isBlank()) {
        continue;
      }
      String inside = text.substring(1, text.length() - 1).strip();
      if (text.matches("(?s)\\{[ \\t]*[\\r\\n].*")
          && draft
              .source()
              .line(comment.line())
              .matches("(?i)\\s*(if|else|while|until|for|.* takes)\\b.*")) {
        warnings.add(
            new Warning(comment, "braces make a comment, so this block never runs", NO_BRACES));
      } else if (i + 1 < tokens.size()
          && isGroup(text)
          && SIGN.matcher(tokens.get(i + 1).span().text()).matches()) {
        warnings.add(
            new Warning(
                comment,
                "parentheses make a comment, not a group",
                "compute that part first, as in 'Put " + inside + " into the part'"));
      } else if (last.end() == comment.start()
          && variables.contains(key(last.text()))
          && inside.matches("[^:\\r\\n]{1,80}")) {
        String meant = (text.startsWith("[") ? " at " : " taking ") + inside;
        String marks = text.startsWith("(") ? "parentheses" : "these brackets";
        warnings.add(
            new Warning(
                comment,
                marks + " make a comment, so this is just " + Wording.quote(last.text()),
                "write '" + last.text() + meant + "'",
                new Edit(comment, meant)));
      }
    }
  }
}
