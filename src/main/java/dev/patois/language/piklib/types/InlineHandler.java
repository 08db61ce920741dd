package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.CodeBlock;
import dev.patois.language.piklib.world.Handler;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Span;
import dev.patois.value.Value;

/**
 * A handler that is a block in the object file.
 *
 * @param label {@code OBJECT:SIGNAL}, for a call chain or a trace
 */
record InlineHandler(String label, CodeBlock code, Namespace scope, Span place) implements Handler {
  @Override
  public void run(PiklibObject sender, Value[] value, World world) {
    // A clone shares its original's handlers, but not its name.
    boolean isOwn =
        label.startsWith(sender.name()) && label.startsWith(":", sender.name().length());
    String name = isOwn ? label : sender.name() + label.substring(label.indexOf(':'));
    world.runs().execute(name, code, value);
  }
}
