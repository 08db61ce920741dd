package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DataObject;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import java.time.LocalDate;

/** SYSTEM. Its date and its clock are the game's own, so that a run repeats exactly. */
final class SystemObject extends DataObject {
  static final Methods<SystemObject> METHODS = CommonMethods.of("SYSTEM");

  private static final long MILLISECONDS_A_DAY = 86_400_000;
  private static final int MEGAHERTZ = 1_000;

  static {
    METHODS.add(
        "GETDATE()",
        "Returns the date as the INTEGER YYMMDD. A game starts on 1 January 2010.",
        (system, call) -> {
          LocalDate today = LocalDate.of(2010, 1, 1).plusDays(now(call) / MILLISECONDS_A_DAY);
          return call.number(
              today.getYear() % 100 * 10_000L
                  + today.getMonthValue() * 100L
                  + today.getDayOfMonth());
        });
    METHODS.add(
        "GETSYSTEMTIME()",
        "Returns the milliseconds since the game started.",
        (system, call) -> call.number((int) now(call)));
    METHODS.add(
        "GETMHZ()",
        "Returns the speed of the processor, which is always 1000.",
        (system, call) -> call.number(MEGAHERTZ));
    METHODS.otherwise(HostCalls::call);
  }

  SystemObject(String name) {
    super(name, METHODS);
  }

  private static long now(Invocation call) {
    return GameWorld.of(call).clock.now();
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new SystemObject(newName);
  }
}
