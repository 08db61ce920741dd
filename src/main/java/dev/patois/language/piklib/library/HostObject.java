package dev.patois.language.piklib.library;

import dev.patois.value.Budget;
import dev.patois.value.Value;

/** An object of a type that the host looks after, such as an ANIMO. Every call goes there. */
final class HostObject extends PiklibObject {
  HostObject(String name) {
    super(name);
  }

  @Override
  Value call(Invocation call) {
    return callHost(call);
  }

  @Override
  PiklibObject copy(String newName, Budget budget) {
    return new HostObject(newName);
  }
}
