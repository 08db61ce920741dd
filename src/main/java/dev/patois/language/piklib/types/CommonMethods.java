package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** The methods that every type has: signals, handlers, clones and names. */
public final class CommonMethods {
  /** What making one object costs, in the units of a budget. */
  private static final int WORK_A_CLONE = 64;

  private CommonMethods() {}

  /** A type's table, with these methods in it. */
  public static <T extends PiklibObject> Methods<T> of(String type) {
    Methods<T> methods = new Methods<>(type);
    methods.addAction(
        "SEND(text)",
        "Fires ONSIGNAL with the text.",
        (object, call) -> object.fire("ONSIGNAL", call.any(0), call.world()));
    methods.addAction(
        "ADDBEHAVIOUR(signal, behaviour, arguments...)",
        "Makes a behaviour the handler of a signal.",
        CommonMethods::addBehaviour);
    methods.addAction(
        "REMOVEBEHAVIOUR(signal)",
        "Removes the handler of a signal.",
        (object, call) -> object.setHandler(signal(call), null));
    methods.addAction(
        "CLONE(count?)",
        "Makes copies, named NAME_1, NAME_2 and so on.",
        CommonMethods::makeClones);
    methods.addAction(
        "RESETCLONES()",
        "Deletes the clones.",
        (object, call) -> object.removeClones(1, Integer.MAX_VALUE, call.world()));
    methods.add(
        "GETNAME()",
        "Returns the name, in capitals.",
        (object, call) -> StringValue.of(object.name()));
    methods.add(
        "GETCLONEINDEX()",
        "Returns the number after the name's last underscore, or 0.",
        (object, call) -> call.number(Math.max(0, cloneIndex(object.name()))));
    return methods;
  }

  /** The number after the last underscore of a name, or -1 if there is none. */
  public static int cloneIndex(String name) {
    int mark = name.lastIndexOf('_');
    long index = 0;
    for (int i = mark + 1; i < name.length(); i++) {
      int digit = name.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      index = Math.min(index * 10 + digit, Integer.MAX_VALUE);
    }
    return mark < 0 || mark == name.length() - 1 ? -1 : (int) index;
  }

  private static String signal(Invocation call) {
    return call.key(0).replace('$', '^');
  }

  private static void addBehaviour(PiklibObject object, Invocation call) {
    if (call.object(1) instanceof Behaviour behaviour) {
      Value[] values = call.from(2);
      String signal = signal(call);
      object.setHandler(
          signal,
          new NamedHandler(
              signal,
              behaviour.name(),
              values,
              () -> values,
              call.world().names().scope(),
              behaviour.place()));
    }
  }

  private static void makeClones(PiklibObject object, Invocation call) {
    int count = call.integer(0, 1);
    call.context().reserve(count);
    for (int i = 0; i < count; i++) {
      call.context().spend(WORK_A_CLONE);
      object.addClone(call.world());
    }
  }
}
