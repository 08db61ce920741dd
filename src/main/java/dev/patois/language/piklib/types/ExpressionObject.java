package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.meter.Meter;
import dev.patois.source.Fault;
import dev.patois.value.Value;

/** An EXPRESSION: a name for one operation, which is worked out afresh at every use. */
final class ExpressionObject extends PiklibObject {
  static final Methods<ExpressionObject> METHODS = CommonMethods.of("EXPRESSION");

  private final Operands operands;

  ExpressionObject(String name, Operands operands) {
    super(name, METHODS);
    this.operands = operands;
  }

  @Override
  public Value value(World world) {
    Meter meter = world.machine().meter();
    if (!meter.hasRoom()) {
      return meter.withRoom(() -> value(world));
    }
    world.runs().enter();
    try {
      return operands.apply(world);
    } catch (Fault fault) {
      throw fault.leaving(name());
    } finally {
      world.runs().leave();
    }
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new ExpressionObject(newName, operands);
  }
}
