package dev.patois.language.piklib.library;

import dev.patois.ast.Node;
import dev.patois.language.piklib.types.ArrayObject;
import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.types.StandardTypes;
import dev.patois.language.piklib.world.Extension;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Library;
import dev.patois.runtime.Machine;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.Signature;
import dev.patois.value.Census;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The built-ins that Piklib's code lowers to. Its objects live in a {@link World}. */
public final class PiklibLibrary implements Library {
  @Override
  public String name() {
    return "piklib";
  }

  /**
   * The built-ins that hold names, such as {@code call}, exist only as {@link #link} makes them.
   */
  @Override
  public void define(Rules rules) {
    rules.builtin(
        "follow", Builtin.of(1, (values, context) -> WordReads.follow(values[0], context)));
    rules.builtin("load", Builtin.of(0, (none, context) -> EntryPoints.load(World.of(context))));
    Instructions.define(rules);
    Comparisons.define(rules);
  }

  @Override
  public @Nullable Link link(Node.Builtin call, Semantics semantics) {
    return switch (call.name()) {
      case "call" -> CallSites.named(call);
      case "call through" -> CallSites.pointed(call);
      case "run named" -> CallSites.behaviour(call);
      case "fill" -> WordReads.string(call);
      case "compare" -> Comparisons.link(call, semantics);
      case "@INT", "@DOUBLE", "@STRING", "@BOOL" -> LocalDeclaration.link(call, semantics);
      case "declare" -> EntryPoints.declaration(call, semantics);
      case "run code" -> EntryPoints.code(call, semantics);
      case "pasted" -> EntryPoints.pasted(call, semantics);
      case "mistake" -> EntryPoints.mistake(call);
      case Statements.MAY_JUMP ->
          Jumps.link((Node.Builtin) call.arguments().get(0), this, semantics);
      default -> null;
    };
  }

  /** An expression reads plain variables from their slots. An array has to be an object. */
  @Override
  public void start(Machine machine) {
    if (machine.hasLibraryState()) {
      adoptHostVariables(World.of(machine));
    }
    for (Value value : machine.globals()) {
      if (value instanceof ListValue) {
        World.of(machine);
      }
    }
  }

  @Override
  public Object open(Machine machine) {
    World world = new World(machine);
    Builtin extension = machine.semantics().builtin(Extension.OPEN);
    if (extension != null) {
      extension.call(Extension.OPEN, new Value[] {world}, machine);
    }
    adoptHostVariables(world);
    return world;
  }

  /** Makes objects of the host's variables, which from now on are found only there. */
  private static void adoptHostVariables(World world) {
    Machine machine = world.machine();
    machine
        .inputs()
        .forEach(
            (name, value) -> {
              if (value != NullValue.NULL) {
                String key = world.key(name);
                PiklibObject object =
                    value instanceof ListValue items
                        ? new ArrayObject(key, items)
                        : new Cell(key, value);
                world.names().declare(world.names().root(), object);
              }
            });
    machine.releaseGlobals();
  }

  @Override
  public Function<Machine, Value> unknownName(String name, Semantics semantics) {
    return WordReads.word(name, semantics);
  }

  @Override
  public void measure(Object state, Census census) {
    ((World) state).measure(census);
  }

  /** The objects in scope that hold data. */
  @Override
  public Map<String, Value> variables(Object state) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Namespace file = ((World) state).names().scope(); file != null; file = file.outer()) {
      file.objects()
          .forEach(
              (name, object) -> {
                if (object instanceof Cell cell) {
                  values.putIfAbsent(name, cell.value());
                } else if (object instanceof ArrayObject array) {
                  values.putIfAbsent(name, array.items());
                }
              });
    }
    return values;
  }

  /** The methods of each type of object that every dialect has. */
  public static Map<String, List<Signature>> methods() {
    Map<String, List<Signature>> byType = new TreeMap<>();
    StandardTypes.all().forEach(methods -> byType.put(methods.type(), methods.signatures()));
    return byType;
  }
}
