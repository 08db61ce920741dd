package dev.patois.language.piklib.library;

import static dev.patois.value.Type.STRING;

import dev.patois.ast.BinaryOp;
import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.support.Operands;
import dev.patois.runtime.code.Thunk;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the objects of an object file, and then starts them in the engine's order. */
final class Loader {
  /** The types whose ONINIT fires first, second and so on. All others come last. */
  private static final List<Set<String>> GROUPS =
      List.of(
          Set.of("BEHAVIOUR"),
          Set.of("INTEGER", "INT", "DOUBLE", "STRING", "BOOL", "BOOLEAN"),
          Set.of(
              "ARRAY",
              "CONDITION",
              "COMPLEXCONDITION",
              "EXPRESSION",
              "STRUCT",
              "DATABASE",
              "MULTIARRAY"),
          Set.of("ANIMO", "IMAGE", "SOUND", "FONT", "CLASS", "VECTOR", "VIRTUALGRAPHICSOBJECT"));

  private record Declared(PiklibObject object, int group) {}

  /** One object's properties. Code and operands are thunks, and the rest is text. */
  private record Properties(Map<String, Value> values) {
    String text(String key, String ifAbsent) {
      return values.containsKey(key) ? String.valueOf(values.get(key)) : ifAbsent;
    }

    String word(String key, String ifAbsent) {
      return text(key, ifAbsent).toUpperCase(Locale.ROOT);
    }

    @Nullable Thunk code(String key) {
      return values.get(key) instanceof Thunk code ? code : null;
    }

    Operands operands(String firstOperator, Map<String, BinaryOp> known) {
      return new Operands(
          code("OPERAND1"), word("OPERATOR", firstOperator), known, code("OPERAND2"));
    }
  }

  private final World world;
  private final List<Declared> declared = new ArrayList<>();

  Loader(World world) {
    this.world = world;
  }

  /** Makes one object from its name, and then the key and the value of each property. */
  Value declare(Value[] parts) {
    String name = world.key(parts[0].toString());
    Properties properties = new Properties(new HashMap<>());
    for (int i = 1; i + 1 < parts.length; i += 2) {
      properties.values.put(parts[i].toString(), parts[i + 1]);
    }
    String type = properties.word("TYPE", "");
    if (type.isEmpty()) {
      throw Fault.runtime("the object " + Wording.quote(name) + " has no TYPE");
    }
    PiklibObject object = make(name, type, properties);
    properties.values.forEach((key, value) -> attach(object, key, value));
    world.globals.put(name, object);
    int group = 0;
    while (group < GROUPS.size() && !GROUPS.get(group).contains(type)) {
      group++;
    }
    declared.add(new Declared(object, group));
    return NullValue.NULL;
  }

  private PiklibObject make(String name, String type, Properties properties) {
    Type<?> valueType = Numbers.typeNamed(type, world.machine);
    if (valueType != null) {
      return cell(name, valueType, properties);
    }
    if (type.equals("STRUCT")) {
      declareFields(name, properties.word("FIELDS", ""));
    }
    return switch (type) {
      case "ARRAY" ->
          new ArrayObject(
              name,
              world.globals.get(name) instanceof ArrayObject given ? given.items : new ListValue());
      case "BEHAVIOUR" ->
          new Behaviour(name, properties.code("CODE"), properties.text("CONDITION", ""));
      case "CONDITION" ->
          Condition.comparing(name, properties.operands("EQUAL", Operands.OF_CONDITION));
      case "EXPRESSION" ->
          new ExpressionObject(name, properties.operands("ADD", Operands.OF_EXPRESSION));
      case "COMPLEXCONDITION" ->
          Condition.joining(
              name,
              properties.text("CONDITION1", ""),
              properties.word("OPERATOR", "AND"),
              properties.text("CONDITION2", ""));
      default -> new HostObject(name);
    };
  }

  /** A variable that the host supplied replaces {@code VALUE} as the starting value. */
  private Cell cell(String name, Type<?> type, Properties properties) {
    Value start =
        world.globals.get(name) instanceof Cell given
            ? world.machine.cast(given.value, type)
            : read(properties, "VALUE", type);
    Cell cell = new Cell(name, start == null ? Numbers.empty(type, world.machine) : start);
    for (String key : List.of("DEFAULT", "INIT_VALUE", "VALUE")) {
      cell.initial = cell.initial == null ? read(properties, key, type) : cell.initial;
    }
    return cell;
  }

  private @Nullable Value read(Properties properties, String key, Type<?> type) {
    if (!properties.values.containsKey(key)) {
      return null;
    }
    String text = properties.text(key, "");
    boolean isQuoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return world.machine.cast(
        StringValue.of(isQuoted ? text.substring(1, text.length() - 1) : text), type);
  }

  private void declareFields(String structure, String fields) {
    for (String field : fields.split(",", -1)) {
      String[] nameAndType = field.split("[<>]", -1);
      String typeName = nameAndType.length < 2 ? "" : nameAndType[1].strip();
      // INT is short for INTEGER as an object's type, but not as a field's.
      Type<?> type = typeName.equals("INT") ? null : Numbers.typeNamed(typeName, world.machine);
      String name = structure + "|" + nameAndType[0].strip();
      if (!field.isBlank()) {
        world.globals.put(name, cell(name, type == null ? STRING : type, new Properties(Map.of())));
      }
    }
  }

  private static void attach(PiklibObject object, String key, Value value) {
    if (key.startsWith("ON") && value instanceof Thunk code) {
      object.handlers.put(key, new Handler.Inline(code));
    } else if (value instanceof ListValue named && !named.get(0).toString().isEmpty()) {
      List<String> fixed =
          ((ListValue) named.get(1)).items().stream().map(Value::toString).toList();
      object.handlers.put(
          key,
          new Handler.Named(
              named.get(0).toString(), fixed, () -> Invocation.evaluate((Thunk) named.get(2))));
    }
  }

  /** Fires every ONINIT, runs the two entry points, and answers the result of the second. */
  Value load() {
    List<Declared> inOrder = new ArrayList<>(declared);
    declared.clear();
    inOrder.sort(Comparator.comparingInt(Declared::group));
    inOrder.forEach(next -> next.object.fire("ONINIT", null, world));
    if (world.globals.get("__ONINIT__") instanceof Behaviour first) {
      world.runs.entryPoint(first, List.of());
    }
    return world.globals.get("__INIT__") instanceof Behaviour main
        ? world.runs.entryPoint(main, world.machine.environment().arguments())
        : NullValue.NULL;
  }
}
