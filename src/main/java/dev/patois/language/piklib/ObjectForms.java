package dev.patois.language.piklib;

import dev.patois.ast.Node;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names that built-ins take as text, which is how the tree holds objects. */
final class ObjectForms {
  private static final Set<String> CALLS = Set.of("call", "run named");
  private static final Map<String, String> TYPE_OF_LOCAL =
      Map.of("@INT", "INTEGER", "@DOUBLE", "DOUBLE", "@STRING", "STRING", "@BOOL", "BOOL");
  private static final Map<String, String> TYPE_ALIASES =
      Map.of("INT", "INTEGER", "BOOLEAN", "BOOL");

  /** The properties whose values are names of objects, with commas between them. */
  private static final Set<String> NAMING_PROPERTIES =
      Set.of("CONDITION", "CONDITION1", "CONDITION2", "MODEL", "EPISODES", "SCENES", "STARTWITH");

  /** The methods that take names as strings, each with the places of those arguments. */
  private static final Map<String, List<Integer>> NAMING_METHODS =
      Map.of(
          "ADDBEHAVIOUR", List.of(1),
          "COPYTO", List.of(0),
          "GOTO", List.of(0),
          "RUNENV", List.of(0, 1),
          "RUNCLONES", List.of(0, 3),
          "REMOVECLONES", List.of(0),
          "ADDCLONES", List.of(0),
          "GETPLENTY", List.of(0),
          "REFLECT", List.of(0, 1));

  private ObjectForms() {}

  static void visit(Node.Builtin builtin, EditorFacts.NameListener names) {
    List<Node> arguments = builtin.arguments();
    Node.Literal first = verbatim(arguments, 0);
    String localType = TYPE_OF_LOCAL.get(builtin.name());
    if (first != null && builtin.name().equals("declare")) {
      names.define(first.text(), Role.OBJECT, first.span(), builtin.span());
      for (int i = 1; i + 1 < arguments.size(); i += 2) {
        if (arguments.get(i) instanceof Node.Literal key) {
          property(first.text(), key, arguments.get(i + 1), names);
        }
      }
      names.openScope();
    } else if (first != null && localType != null) {
      names.define(first.text(), Role.VARIABLE, first.span(), first.span());
      names.type(first.text(), localType);
    } else if (first != null && builtin.name().equals("@FOR")) {
      names.mention(first.text(), Role.VARIABLE, first.span());
      names.store(first.text(), first.span());
    } else if (first != null && CALLS.contains(builtin.name())) {
      names.mention(first.text(), Role.OBJECT, first.span());
    }
    Node.Literal method = verbatim(arguments, 1);
    if (method != null && builtin.name().startsWith("call")) {
      names.mention(method.text(), Role.METHOD, method.span());
      if (first != null) {
        call(
            first,
            method.text().toUpperCase(Locale.ROOT),
            arguments.subList(2, arguments.size()),
            names);
      }
    }
  }

  private static void call(
      Node.Literal object, String method, List<Node> arguments, EditorFacts.NameListener names) {
    if (method.equals("SET")
        && arguments.size() == 1
        && !object.text().contains("$")
        && !object.text().contains("|")
        && !object.text().equalsIgnoreCase("THIS")) {
      names.store(object.text(), object.span());
    }
    for (int place : NAMING_METHODS.getOrDefault(method, List.of())) {
      if (place < arguments.size()
          && arguments.get(place) instanceof Node.Literal name
          && name.form() == Node.Literal.Form.STRING) {
        names.mention(name.text(), Role.OBJECT, name.span());
      }
    }
  }

  /** The key's span holds {@code OWNER:KEY}. A list as the value names a handler first. */
  private static void property(
      String owner, Node.Literal key, Node value, EditorFacts.NameListener names) {
    Span left = key.span();
    int start = left.end() - left.text().stripLeading().length();
    int colon = Math.min(start + owner.length(), left.end() - 1);
    Span place = left.source().span(colon + 1, left.end());
    names.mention(owner, Role.OBJECT, left.source().span(start, colon));
    names.define(key.text(), Role.PROPERTY, place, left.to(value.span()));
    Node.Literal handler = value instanceof Node.ListOf list ? verbatim(list.items(), 0) : null;
    if (handler != null) {
      names.mention(handler.text(), Role.OBJECT, handler.span());
      int fixedArguments = handler.span().end() + 1;
      mentionEach(
          left.source()
              .span(Math.min(fixedArguments, value.span().end() - 1), value.span().end() - 1),
          names);
    } else if (NAMING_PROPERTIES.contains(key.text())) {
      mentionEach(value.span(), names);
    } else if (key.text().equals("TYPE") && value instanceof Node.Literal type) {
      String name = type.text().toUpperCase(Locale.ROOT);
      names.type(owner, TYPE_ALIASES.getOrDefault(name, name));
    }
  }

  /** The names in a list with commas. The tree keeps no place for any one of them. */
  private static void mentionEach(Span list, EditorFacts.NameListener names) {
    int start = list.start();
    for (String piece : list.text().split(",", -1)) {
      String name = piece.strip();
      if (!name.isEmpty() && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '_')) {
        int first = start + piece.indexOf(name);
        names.mention(name, Role.OBJECT, list.source().span(first, first + name.length()));
      }
      start += piece.length() + 1;
    }
  }

  /** The texts that a declaration gives its object to start with. */
  static List<Node.Literal> startingValues(Node.Builtin builtin) {
    List<Node.Literal> values = new ArrayList<>();
    List<Node> parts = builtin.name().equals("declare") ? builtin.arguments() : List.of();
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      if (parts.get(i) instanceof Node.Literal key
          && key.text().equals("VALUE")
          && parts.get(i + 1) instanceof Node.Literal value) {
        values.add(value);
      }
    }
    return values;
  }

  private static Node.@Nullable Literal verbatim(List<Node> nodes, int index) {
    return index < nodes.size()
            && nodes.get(index) instanceof Node.Literal literal
            && literal.form() == Node.Literal.Form.VERBATIM
        ? literal
        : null;
  }
}
