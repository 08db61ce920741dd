package dev.patois.language.piklib.types;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Extension;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.ListValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes an object of the type that its declaration names. */
public final class StandardTypes {
  private StandardTypes() {}

  /** The method tables of the types that the language itself has. */
  public static List<Methods<?>> all() {
    return List.of(
        ArrayMethods.ALL,
        Behaviour.METHODS,
        BoolMethods.ALL,
        Condition.OF_COMPLEX,
        Condition.OF_SIMPLE,
        DoubleMethods.ALL,
        ExpressionObject.METHODS,
        IntegerMethods.ALL,
        StringMethods.ALL);
  }

  static PiklibObject make(Declaration object, World world) {
    String name = object.name();
    String type = object.type();
    if (type.isEmpty()) {
      throw Fault.runtime("the object " + Wording.quote(name) + " has no TYPE").at(object.span());
    }
    // What the host supplied under the same name gives the starting value.
    PiklibObject given =
        world.names().scope() == world.names().root() ? world.names().root().own(name) : null;
    Type<?> valueType = Numbers.typeNamed(type, world.machine().semantics());
    if (valueType != null) {
      return cell(object, valueType, given, world.machine());
    }
    return switch (type) {
      case "ARRAY" ->
          new ArrayObject(name, given instanceof ArrayObject array ? array.items : new ListValue());
      case "BEHAVIOUR" -> behaviour(object, world);
      case "CONDITION" -> new Condition.Simple(name, Operands.ofCondition(object));
      case "COMPLEXCONDITION" -> new Condition.Complex(name, object);
      case "EXPRESSION" -> new ExpressionObject(name, Operands.ofExpression(object));
      default -> other(object, world);
    };
  }

  private static PiklibObject other(Declaration object, World world) {
    Extension extension = world.extension();
    if (extension != null) {
      return extension.make(object);
    }
    if (object.type().equals("STRUCT")) {
      fields(object.name(), object.word("FIELDS", ""), world.machine())
          .forEach(field -> world.names().declare(world.names().scope(), field));
    }
    return new HostObject(object.name(), object.type(), HostObject.METHODS);
  }

  private static Behaviour behaviour(Declaration object, World world) {
    Thunk code = object.code("CODE");
    return new Behaviour(
        object.name(),
        code == null ? null : world.runs().prepare(code),
        object.word("CONDITION", "").intern(),
        object.span());
  }

  private static Cell cell(
      Declaration object, Type<?> type, @Nullable PiklibObject given, Context context) {
    Value start =
        given instanceof Cell supplied
            ? context.cast(supplied.value, type)
            : read(object, "VALUE", type, context);
    Cell cell = new Cell(object.name(), start == null ? Numbers.empty(type, context) : start);
    for (String key : List.of("DEFAULT", "INIT_VALUE", "VALUE")) {
      cell.initial = cell.initial == null ? read(object, key, type, context) : cell.initial;
    }
    return cell;
  }

  private static @Nullable Value read(
      Declaration object, String key, Type<?> type, Context context) {
    String text = object.unquoted(key);
    return text == null ? null : context.cast(StringValue.of(text), type);
  }

  /** The variables of a STRUCT, given its {@code FIELDS} in capitals. */
  public static List<Cell> fields(String structure, String fields, Context context) {
    List<Cell> cells = new ArrayList<>();
    fieldTypes(fields)
        .forEach(
            (field, typeName) -> {
              Type<?> type =
                  Objects.requireNonNull(Numbers.typeNamed(typeName, context.semantics()));
              cells.add(new Cell(structure + "|" + field, Numbers.empty(type, context)));
            });
    return cells;
  }

  /** The type of each field, in order, given {@code FIELDS} in capitals. */
  public static Map<String, String> fieldTypes(String fields) {
    Map<String, String> types = new LinkedHashMap<>();
    for (String field : fields.split(",", -1)) {
      String[] nameAndType = field.split("[<>]", -1);
      if (!field.isBlank()) {
        // INT is short for INTEGER as an object's type, but not as a field's.
        types.put(
            nameAndType[0].strip(),
            switch (nameAndType.length < 2 ? "" : nameAndType[1].strip()) {
              case "INTEGER" -> "INTEGER";
              case "DOUBLE" -> "DOUBLE";
              case "BOOL", "BOOLEAN" -> "BOOL";
              default -> "STRING";
            });
      }
    }
    return types;
  }
}
