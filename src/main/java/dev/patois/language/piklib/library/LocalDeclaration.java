package dev.patois.language.piklib.library;

import dev.patois.ast.Node;
import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Library;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.Signature;
import dev.patois.syntax.Spans;
import dev.patois.value.NullValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code @INT} and its like, which make a local variable unless one of that name is live. */
record LocalDeclaration(@Nullable String key, Type<?> type) implements Builtin.Body {
  static void define(Rules rules) {
    for (String type : List.of("INT", "DOUBLE", "STRING", "BOOL")) {
      String summary =
          "Makes a local "
              + (type.equals("INT") ? "INTEGER" : type)
              + ", which lives until its block ends.";
      rules.builtin(
          Signature.of("@" + type, summary, "name", "value"),
          (values, context) ->
              new LocalDeclaration(null, typeOf(type, context.semantics())).call(values, context));
    }
  }

  /** The usual declaration spells its name out, so that can be folded once. */
  static Library.@Nullable Link link(Node.Builtin call, Semantics semantics) {
    List<Node> arguments = call.arguments();
    if (arguments.size() != 2
        || !(arguments.get(0) instanceof Node.Literal name)
        || name.form() != Node.Literal.Form.VERBATIM) {
      return null;
    }
    if (Words.nextPlaceholder(name.text(), 0) >= 0) {
      Node filled = Node.Builtin.of("fill", name.span(), name);
      return new Library.Link(
          Objects.requireNonNull(semantics.builtin(call.name())),
          List.of(filled, arguments.get(1)));
    }
    String key = Spans.name(name.text()).toUpperCase(Locale.ROOT).intern();
    Type<?> type = typeOf(call.name().substring(1), semantics);
    return new Library.Link(
        Builtin.of(1, new LocalDeclaration(key, type)), arguments.subList(1, 2));
  }

  private static Type<?> typeOf(String name, Semantics semantics) {
    return Objects.requireNonNull(Numbers.typeNamed(name, semantics));
  }

  @Override
  public Value call(Value[] values, Context context) {
    World world = World.of(context);
    String name = key == null ? world.key(context.text(values[0])) : key;
    if (!world.names().hasLocal(name)) {
      world.names().addLocal(new Cell(name, context.cast(values[values.length - 1], type)));
    }
    return NullValue.NULL;
  }
}
