package dev.patois.language.piklib.data;

import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;

/** An object of a type that only a game has. As THIS, it knows its own name. */
public abstract class DataObject extends PiklibObject {
  protected DataObject(String name, Methods<?> methods) {
    super(name, methods);
  }

  @Override
  public final String nameAsThis() {
    return name();
  }
}
