package dev.patois.language.piklib.library;

import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Arrays;

/** The methods that every type has: signals, handlers, clones and names. */
final class CommonMethods {
  /** What making one object costs, in the units of a budget. */
  private static final int WORK_A_CLONE = 64;

  private CommonMethods() {}

  static <T extends PiklibObject> void define(Methods<T> methods) {
    methods.addAction(
        "SEND", 1, (object, call) -> object.fire("ONSIGNAL", call.any(0), call.world()));
    methods.addAction("ADDBEHAVIOUR", 2, CommonMethods::addBehaviour);
    methods.addAction("REMOVEBEHAVIOUR", 1, (object, call) -> object.handlers.remove(signal(call)));
    methods.addAction("CLONE", 0, CommonMethods::makeClones);
    methods.add("GETNAME", 0, (object, call) -> StringValue.of(object.name));
    methods.add(
        "GETCLONEINDEX",
        0,
        (object, call) -> {
          int mark = object.name.lastIndexOf('_');
          String digits = mark < 0 ? "" : object.name.substring(mark + 1);
          return call.context()
              .number(digits.matches("\\d+") ? (int) Double.parseDouble(digits) : 0);
        });
  }

  private static String signal(Invocation call) {
    return call.world().key(call.text(0)).replace('$', '^');
  }

  private static void addBehaviour(PiklibObject object, Invocation call) {
    if (call.world().find(call.text(1)) instanceof Behaviour behaviour) {
      Value[] values = Arrays.copyOfRange(call.arguments(), 2, call.count());
      object.handlers.put(
          signal(call), new Handler.Named(behaviour.name, call.texts(2), () -> values));
    }
  }

  private static void makeClones(PiklibObject object, Invocation call) {
    int count = call.integer(0, 1);
    call.context().reserve(count);
    for (int i = 0; i < count; i++) {
      call.context().spend(WORK_A_CLONE);
      PiklibObject clone = object.copy(object.name + "_" + ++object.clones, call.context());
      clone.handlers.putAll(object.handlers);
      call.world().globals.put(clone.name, clone);
      call.world().globals.putIfAbsent(object.name + "_0", object);
    }
  }
}
