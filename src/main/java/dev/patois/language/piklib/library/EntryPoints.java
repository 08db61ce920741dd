package dev.patois.language.piklib.library;

import dev.patois.ast.Node;
import dev.patois.language.piklib.types.Loader;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Library;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Semantics;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.syntax.Spans;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The two kinds of program: behaviour code, and an object file. */
final class EntryPoints {
  private EntryPoints() {}

  /** Links behaviour code that is the whole program. */
  static Library.Link code(Node.Builtin call, Semantics semantics) {
    Builtin.Body run =
        (values, context) -> {
          World world = World.of(context);
          return world.runs().program((Thunk) values[0], arguments(world));
        };
    return new Library.Link(
        Builtin.of(1, run), List.of(new Statements(semantics).quoted(call.arguments().get(0))));
  }

  /** Links code that has had arguments pasted into it. */
  static Library.Link pasted(Node.Builtin call, Semantics semantics) {
    Builtin.Body run = (values, context) -> ((Thunk) values[0]).run();
    return new Library.Link(
        Builtin.of(1, run), List.of(new Statements(semantics).quoted(call.arguments().get(0))));
  }

  /** Links an object's declaration: its name, and then the key and the value of each property. */
  static Library.Link declaration(Node.Builtin call, Semantics semantics) {
    List<Node> parts = call.arguments();
    Statements statements = new Statements(semantics);
    List<String> keys = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    Map<String, Span> places = new HashMap<>();
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      String key = ((Node.Literal) parts.get(i)).text();
      Node value = parts.get(i + 1);
      keys.add(key);
      values.add(key.equals("CODE") || key.startsWith("ON") ? statements.quoted(value) : value);
      places.put(key, value.span());
    }
    String name = Spans.name(((Node.Literal) parts.get(0)).text()).toUpperCase(Locale.ROOT);
    Builtin.Body declare =
        (given, context) -> {
          Map<String, Value> properties = new HashMap<>();
          for (int i = 0; i < given.length; i++) {
            properties.put(keys.get(i), given[i]);
          }
          World.of(context)
              .announce(new Declaration(name, parts.get(0).span(), properties, places));
          return NullValue.NULL;
        };
    return new Library.Link(Builtin.atLeast(0, declare), values);
  }

  /** Links a syntax error that stands in for the code which held it. */
  static Library.Link mistake(Node.Builtin call) {
    String message = ((Node.Literal) call.arguments().get(0)).text();
    Builtin.Body warn =
        (none, context) -> {
          World.of(context).mistakes().forgive(Fault.syntax(message).at(call.span()), call.span());
          return NullValue.NULL;
        };
    return new Library.Link(Builtin.of(0, warn), List.of());
  }

  /** Makes and starts the objects that were just declared. */
  static Value load(World world) {
    return new Loader(world.takeDeclarations(), world).start(arguments(world));
  }

  private static Value[] arguments(World world) {
    List<String> texts = world.machine().environment().arguments();
    Value[] arguments = new Value[texts.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = StringValue.of(texts.get(i));
    }
    return arguments;
  }
}
