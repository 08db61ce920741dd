package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Extension;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.Runs;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.code.Thunk;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Makes the objects of one object file, and then starts them in the engine's order. */
public final class Loader {
  private record Made(PiklibObject object, int group) {}

  private final World world;
  private final List<Made> made = new ArrayList<>();

  /** Makes the objects, in the file where searches for names now begin. */
  public Loader(List<Declaration> declarations, World world) {
    this.world = world;
    for (Declaration declaration : declarations) {
      try {
        declare(declaration);
      } catch (Fault fault) {
        world.mistakes().forgive(fault.at(declaration.span()), declaration.span());
      }
    }
  }

  public List<PiklibObject> objects() {
    return made.stream().map(Made::object).toList();
  }

  private void declare(Declaration declaration) {
    world.machine().spend(declaration.properties().size() + 64L);
    PiklibObject object = StandardTypes.make(declaration, world);
    declaration
        .properties()
        .forEach((key, value) -> attach(object, key, value, declaration.place(key)));
    world.names().declare(world.names().scope(), object);
    object.placed(world);
    Extension extension = world.extension();
    if (extension != null) {
      extension.declared(object, declaration);
    }
    made.add(new Made(object, group(declaration.type())));
  }

  /** The types whose ONINIT fires first, second and so on. */
  private static int group(String type) {
    return switch (type) {
      case "BEHAVIOUR" -> 1;
      case "INTEGER", "INT", "DOUBLE", "STRING", "BOOL", "BOOLEAN" -> 2;
      case "ARRAY",
          "CONDITION",
          "COMPLEXCONDITION",
          "EXPRESSION",
          "STRUCT",
          "DATABASE",
          "MULTIARRAY" ->
          3;
      case "ANIMO", "IMAGE", "SOUND", "FONT", "CLASS", "VECTOR", "VIRTUALGRAPHICSOBJECT" -> 4;
      default -> 5;
    };
  }

  private void attach(PiklibObject object, String key, Value value, Span place) {
    Namespace scope = world.names().scope();
    if (key.startsWith("ON") && value instanceof Thunk code) {
      object.setHandler(
          key,
          new InlineHandler(object.name() + ":" + key, world.runs().prepare(code), scope, place));
    } else if (value instanceof ListValue named && !named.get(0).toString().isEmpty()) {
      String behaviour = world.key(named.get(0).toString()).intern();
      Supplier<Value[]> forHost = () -> items(world.runs().operand((Thunk) named.get(2)));
      object.setHandler(
          key, new NamedHandler(key, behaviour, items(named.get(1)), forHost, scope, place));
    }
  }

  /** The items of a list, as arguments. */
  public static Value[] items(Value list) {
    ListValue values = (ListValue) list;
    Value[] items = new Value[values.size()];
    for (int i = 0; i < items.length; i++) {
      items[i] = values.get(i);
    }
    return items;
  }

  /** Fires every ONINIT. */
  public void initialise() {
    for (int group = 1; group <= group(""); group++) {
      for (Made next : made) {
        if (next.group == group) {
          next.object.fire("ONINIT", null, world);
        }
      }
    }
  }

  /** Fires every ONINIT, runs the file's two entry points, and answers the result of the second. */
  public Value start(Value[] arguments) {
    Namespace file = world.names().scope();
    // An ONINIT may load another file into this scope, whose entry points are not to run.
    PiklibObject before = file.own("__ONINIT__");
    PiklibObject entry = file.own("__INIT__");
    initialise();
    if (before instanceof Behaviour first) {
      first.runFirst(Runs.NO_ARGUMENTS, world);
    }
    return entry instanceof Behaviour main ? main.runFirst(arguments, world) : NullValue.NULL;
  }
}
