package dev.patois.language.piklib.library;

import dev.patois.ast.Node;
import dev.patois.language.piklib.support.Template;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Library;
import dev.patois.runtime.Machine;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Semantics;
import dev.patois.syntax.Spans;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Reads the words and strings of the source, any of which may hold a {@code $n}. */
final class WordReads {
  private WordReads() {}

  /** What reads unquoted text. */
  static Function<Machine, Value> word(String name, Semantics semantics) {
    if (Words.nextPlaceholder(name, 0) >= 0) {
      boolean keepsIntegers = semantics.wholeType() == Type.INT;
      return name.length() == 2 && keepsIntegers
          ? new Argument(name.charAt(1) - '1', name)
          : new Filled(new Template(name));
    }
    String text = semantics.literal(Node.Literal.Form.STRING, name).toString();
    return new Plain(Spans.name(text).toUpperCase(Locale.ROOT).intern(), text);
  }

  private record Plain(String key, String text) implements Function<Machine, Value> {
    @Override
    public Value apply(Machine machine) {
      World world = World.of(machine);
      PiklibObject object = world.names().find(key);
      return object == null ? StringValue.of(text) : object.value(world);
    }
  }

  /** A {@code $n} that stands alone. */
  private record Argument(int index, String name) implements Function<Machine, Value> {
    @Override
    public Value apply(Machine machine) {
      World world = World.of(machine);
      Value[] arguments = world.runs().arguments();
      if (index >= arguments.length) {
        return world.valueOf(name);
      }
      Value argument = arguments[index];
      return argument instanceof StringValue text ? classify(text.toString(), world) : argument;
    }
  }

  private record Filled(Template template) implements Function<Machine, Value> {
    @Override
    public Value apply(Machine machine) {
      World world = World.of(machine);
      return classify(template.fill(world.runs().arguments(), machine), world);
    }
  }

  /** What a text would give if it stood in the code, unquoted. */
  private static Value classify(String text, World world) {
    Semantics semantics = world.machine().semantics();
    Node.Literal.Form form = Words.formOf(text);
    if (form != null) {
      return semantics.literal(form, Words.spelling(form, text));
    }
    Value string = semantics.literal(Node.Literal.Form.STRING, text);
    return text.isEmpty() ? string : world.valueOf(string.toString());
  }

  /** Links a string that holds a {@code $n}. */
  static Library.Link string(Node.Builtin call) {
    Template template = new Template(((Node.Literal) call.arguments().get(0)).text());
    Builtin.Body fill =
        (none, context) -> {
          String text = template.fill(World.of(context).runs().arguments(), context);
          return context.semantics().literal(Node.Literal.Form.STRING, text);
        };
    return new Library.Link(Builtin.of(0, fill), List.of());
  }

  /** The value of a pointer. */
  static Value follow(Value pointer, Context context) {
    String name = context.text(pointer);
    return name.isBlank() ? NullValue.NULL : World.of(context).valueOf(name);
  }
}
