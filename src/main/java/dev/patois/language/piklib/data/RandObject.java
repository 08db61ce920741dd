package dev.patois.language.piklib.data;

import dev.patois.language.piklib.types.ArrayObject;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import java.util.HashMap;
import java.util.Map;

/** RAND, which is also called RANDOM. */
public final class RandObject extends DataObject {
  public static final Methods<RandObject> METHODS = CommonMethods.of("RAND");

  static {
    METHODS.add(
        "GET(first?, count)",
        "Returns one of so many INTEGERs, from the first or from 0.",
        (rand, call) ->
            call.number(
                call.count() == 1
                    ? call.world().random(0, call.integer(0))
                    : call.world().random(call.integer(0), call.integer(1))));
    METHODS.addAction(
        "GETPLENTY(array, howMany, first, count, distinct?)",
        "Appends random INTEGERs to an ARRAY.",
        (rand, call) -> plenty(call));
  }

  public RandObject(String name) {
    super(name, METHODS);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new RandObject(newName);
  }

  private static void plenty(Invocation call) {
    if (!(call.object(0) instanceof ArrayObject array)) {
      throw Fault.runtime("there is no ARRAY " + Wording.quote(call.text(0)));
    }
    int wanted = call.integer(1);
    int first = call.integer(2);
    int range = call.integer(3);
    boolean isDistinct = call.count() > 4 && call.context().truth(call.any(4));
    if (wanted <= 0 || (isDistinct && wanted > range)) {
      return;
    }
    call.context().reserve((long) array.items().size() + wanted);
    // A shuffle of the range that notes only the places which it has changed.
    Map<Integer, Integer> moved = new HashMap<>();
    for (int i = 0; i < wanted; i++) {
      call.context().spend(1);
      int drawn = isDistinct ? call.world().random(i, range - i) : call.world().random(0, range);
      array.items().append(call.number(first + moved.getOrDefault(drawn, drawn)), call.context());
      if (isDistinct) {
        moved.put(drawn, moved.getOrDefault(i, i));
      }
    }
    array.changed(call.world());
  }
}
