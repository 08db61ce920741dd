package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;

/** An object of a type that the host looks after, such as an ANIMO. */
public class HostObject extends PiklibObject {
  /** Every call goes to the host. */
  static final Methods<HostObject> METHODS = new Methods<>("host object");

  static {
    METHODS.otherwise(HostCalls::call);
  }

  private final String type;

  public HostObject(String name, String type, Methods<?> methods) {
    super(name, methods);
    this.type = type;
  }

  @Override
  public String typeName() {
    return type;
  }

  @Override
  public String nameAsThis() {
    return name();
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new HostObject(newName, type, methods());
  }
}
