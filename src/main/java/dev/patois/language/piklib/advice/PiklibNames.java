package dev.patois.language.piklib.advice;

import dev.patois.advice.Vocabulary;
import dev.patois.language.Draft;
import dev.patois.semantics.Signature;
import dev.patois.source.Accents;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import dev.patois.source.Wording;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The objects that a source declares, and the methods, instructions and keys that it gets wrong.
 */
final class PiklibNames {
  private static final int MOST_WARNINGS = 100;
  private static final Pattern PROPERTY =
      Pattern.compile("\\s*([^\\s#=:;(]+):([^=;(]+?)\\s*=\\s*(.*?)\\s*");
  private static final Pattern OBJECT = Pattern.compile("(?i)\\s*OBJECT\\s*=\\s*(.*?)\\s*");
  private static final Map<String, String> TYPE_ALIASES =
      Map.of("INT", "INTEGER", "BOOLEAN", "BOOL");
  private static final Map<String, String> FOREIGN_TYPES =
      Map.of(
          "FLOAT",
          "DOUBLE",
          "STR",
          "STRING",
          "LIST",
          "ARRAY",
          "FUNCTION",
          "BEHAVIOUR",
          "NUMBER",
          "INTEGER");
  private static final Set<String> KEYS =
      Set.of("TYPE", "VALUE", "CODE", "ONINIT", "ONCHANGED", "OPERATOR");

  private static final Map<String, List<String>> FOREIGN_METHODS =
      Map.of(
          "ADD", List.of("PUSH", "APPEND", "CONCAT", "PLUS"),
          "GETSIZE", List.of("LENGTH", "SIZE", "LEN", "COUNT"),
          "LENGTH", List.of("SIZE", "LEN", "GETSIZE"),
          "FIND", List.of("INDEXOF", "INDEX"),
          "UPPER", List.of("TOUPPERCASE", "TOUPPER"),
          "REMOVEALL", List.of("CLEAR"),
          "CHANGEAT", List.of("SET"),
          "RUN", List.of("CALL", "EXECUTE", "PLAY"),
          "INC", List.of("INCREMENT"),
          "GET", List.of("VALUE", "GETVALUE", "SUBSTRING", "CHARAT"));

  private final Draft draft;
  private final Map<String, List<Signature>> methods;

  /** The type of each name, which is empty where it is not known or is given twice. */
  private final Map<String, String> types = new HashMap<>();

  private final List<Warning> properties = new ArrayList<>();
  private boolean hasHostObjects;

  PiklibNames(Draft draft) {
    this.draft = draft;
    this.methods = draft.provider().editor().members();
    readLines();
    List<Lexeme> code = draft.code();
    for (int i = 0; i + 3 < code.size(); i++) {
      String word = upper(code.get(i + 1).span().text());
      if (is(i, "AT")
          && is(i + 2, "LPAREN")
          && Set.of("INT", "DOUBLE", "STRING", "BOOL", "FOR").contains(word)) {
        declare(code.get(i + 3).span().text().replace("\"", ""), word);
      } else if (is(i + 1, "CARET") && upper(code.get(i + 2).span().text()).equals("SET")) {
        types.putIfAbsent(upper(code.get(i).span().text()), "");
      }
    }
  }

  static String upper(String text) {
    return Accents.composed(text).toUpperCase(Locale.ROOT);
  }

  private boolean is(int index, String type) {
    return index >= 0 && index < draft.code().size() && type.equals(draft.code().get(index).type());
  }

  private void declare(String name, String type) {
    types.merge(
        upper(name),
        TYPE_ALIASES.getOrDefault(type, type),
        (old, next) -> old.equals(next) ? old : "");
  }

  boolean isDeclared(String name) {
    return types.containsKey(upper(name));
  }

  Set<String> declared() {
    return types.keySet();
  }

  /** A file with pictures or sounds is a scene of a game, whose other files declare names too. */
  boolean isWhole() {
    return !hasHostObjects;
  }

  List<Warning> properties() {
    return properties;
  }

  private void readLines() {
    Source source = draft.source();
    String current = null;
    for (int number = 1; number <= source.lineCount(); number++) {
      String line = source.line(number);
      String head = line.substring(0, Math.min(line.length(), 200));
      Matcher object = OBJECT.matcher(head);
      Matcher property = PROPERTY.matcher(head);
      if (object.matches()) {
        current = object.group(1);
      } else if (head.matches("\\w+=\\w+\\s*")
          && !oneSlipFrom(upper(head.split("=")[0]), Set.of("OBJECT")).isEmpty()) {
        Span word =
            source.span(source.startOfLine(number), source.startOfLine(number) + head.indexOf('='));
        suggest(properties, word, "this line is ignored", "OBJECT");
        current = head.substring(head.indexOf('=') + 1).strip();
      } else if (current != null && property.matches()) {
        property(current, property, source.startOfLine(number));
      } else if (current != null
          && head.matches("(?i)\\s*(\\w+\\.)?(TYPE|VALUE|CODE|ON[A-Z]+)\\s*=.*")) {
        int start = source.startOfLine(number);
        Span left = source.span(start, start + head.indexOf('='));
        String meant = current + ":" + left.text().substring(left.text().indexOf('.') + 1).strip();
        properties.add(
            new Warning(
                left,
                "this line is ignored, because it does not start with "
                    + Wording.quote(current + ":"),
                Vocabulary.replace(left.text().strip(), meant),
                new Edit(left, meant)));
      }
    }
  }

  private void property(String owner, Matcher line, int start) {
    Span name = draft.source().span(start + line.start(1), start + line.end(1));
    Span key = draft.source().span(start + line.start(2), start + line.end(2));
    Span value = draft.source().span(start + line.start(3), start + line.end(3));
    String type = upper(value.text());
    if (!(upper(name.text() + ":" + key.text())).startsWith(upper(owner) + ":")) {
      properties.add(
          new Warning(
              name,
              "this line is ignored, because the object being declared is " + Wording.quote(owner),
              Vocabulary.replace(name.text(), owner) + ", or declare it with 'OBJECT=' first",
              new Edit(name, owner)));
    } else if (upper(key.text()).equals("TYPE")) {
      declare(owner, type);
      if (!methods.containsKey(TYPE_ALIASES.getOrDefault(type, type))
          && !type.equals("STRUCT")
          && !type.equals("EXPRESSION")) {
        hasHostObjects = true;
        String meant = FOREIGN_TYPES.getOrDefault(type, oneSlipFrom(type, methods.keySet()));
        suggest(properties, value, "there is no type " + Wording.quote(value.text()), meant);
      }
    } else if (!KEYS.contains(upper(key.text())) && !upper(key.text()).equals("ONCHANGE")) {
      suggest(
          properties,
          key,
          "the key " + Wording.quote(key.text()) + " has no effect",
          oneSlipFrom(upper(key.text()), KEYS));
    }
  }

  static String oneSlipFrom(String word, Set<String> known) {
    List<String> near = Wording.near(word, known);
    return near.isEmpty() || Wording.remoteness(word, near.get(0)) > Wording.ONE_SLIP
        ? ""
        : near.get(0);
  }

  private static void suggest(List<Warning> warnings, Span word, String message, String meant) {
    if (!meant.isEmpty()) {
      warnings.add(
          new Warning(
              word,
              message + "; did you mean " + Wording.quote(meant) + "?",
              Vocabulary.replace(word.text(), meant),
              new Edit(word, meant)));
    }
  }

  /** The methods that an object's type lacks, and the instructions that do not exist. */
  List<Warning> members() {
    List<Warning> warnings = new ArrayList<>();
    List<Lexeme> code = draft.code();
    for (int i = 0; i + 1 < code.size() && warnings.size() < MOST_WARNINGS; i++) {
      Span word = code.get(i + 1).span();
      if (!is(i + 1, "WORD") || word.text().contains("$")) {
        continue;
      }
      if (is(i, "CARET") && is(i - 1, "WORD") && !is(i - 2, "STAR")) {
        method(types.getOrDefault(upper(code.get(i - 1).span().text()), ""), word, warnings);
      } else if (is(i, "AT")
          && (i == 0
              || is(i - 1, "SEMICOLON")
              || is(i - 1, "LBRACE")
              || is(i - 1, "COMMA")
              || is(i - 1, "LPAREN"))) {
        instruction(word, warnings);
      }
    }
    return warnings;
  }

  private void method(String type, Span word, List<Warning> warnings) {
    Set<String> known = new TreeSet<>();
    methods.getOrDefault(type, List.of()).forEach(method -> known.add(method.name()));
    String name = upper(word.text());
    if (known.isEmpty()
        || known.contains(name)
        || draft.semantics().builtin(type + "^" + name) != null) {
      return;
    }
    String message = type + " has no method " + Wording.quote(word.text());
    List<String> meant =
        new ArrayList<>(
            known.stream()
                .filter(it -> FOREIGN_METHODS.getOrDefault(it, List.of()).contains(name))
                .toList());
    meant.addAll(Wording.near(name, known));
    if (meant.isEmpty()) {
      warnings.add(new Warning(word, message, "its methods are " + String.join(", ", known)));
    } else {
      suggest(warnings, word, message, meant.get(0));
    }
  }

  private void instruction(Span word, List<Warning> warnings) {
    Set<String> known = new TreeSet<>(Set.of("IF"));
    draft.semantics().builtinNames().stream()
        .filter(name -> name.startsWith("@"))
        .forEach(name -> known.add(name.substring(1)));
    String name = upper(word.text());
    if (known.contains(name)) {
      return;
    }
    String message = "there is no instruction " + Wording.quote("@" + word.text());
    List<String> near = name.equals("INTEGER") ? List.of("INT") : Wording.near(name, known);
    if (near.isEmpty()) {
      warnings.add(
          new Warning(word, message, "the instructions are @" + String.join(", @", known)));
    } else {
      suggest(warnings, word, message, near.get(0));
    }
  }
}
