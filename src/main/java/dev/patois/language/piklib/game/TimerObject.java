package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DataObject;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.semantics.Context;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import org.jspecify.annotations.Nullable;

/** A TIMER, which fires ONTICK each time that its interval runs out. */
final class TimerObject extends DataObject {
  static final Methods<TimerObject> METHODS = CommonMethods.of("TIMER");

  static {
    METHODS.add(
        "GETTICKS()",
        "Returns the number of ticks so far.",
        (timer, call) -> call.number(timer.count));
    METHODS.addAction(
        "ENABLE()",
        "Starts a stopped timer afresh.",
        (timer, call) -> {
          if (!timer.isEnabled) {
            timer.isEnabled = true;
            timer.reset();
          }
        });
    METHODS.addAction(
        "DISABLE()",
        "Stops the timer.",
        (timer, call) -> {
          timer.isEnabled = false;
          timer.schedule();
        });
    METHODS.addAction(
        "RESET()",
        "Zeroes the count, and starts the interval again.",
        (timer, call) -> timer.reset());
    METHODS.addAction(
        "SET(ticks)",
        "Sets after how many ticks it stops, and resets it.",
        (timer, call) -> {
          timer.mostTicks = call.integer(0);
          timer.reset();
        });
    METHODS.addAction(
        "SETELAPSE(milliseconds)",
        "Changes the interval, the running one included.",
        (timer, call) -> {
          timer.interval = call.integer(0);
          timer.schedule();
        });
  }

  private final GameClock clock;
  private final long rank;
  private final Span place;
  private int interval;
  private int mostTicks;
  private boolean isEnabled;
  private int count;
  private long startedAt;
  private GameClock.@Nullable Alarm alarm;

  private TimerObject(String name, GameClock clock, Span place) {
    super(name, METHODS);
    this.clock = clock;
    this.place = place;
    this.rank = clock.nextRank();
    this.startedAt = clock.now();
  }

  static TimerObject of(Declaration object, GameClock clock, Context context) {
    TimerObject timer = new TimerObject(object.name(), clock, object.span());
    timer.interval = object.integer("ELAPSE", 0, context);
    timer.mostTicks = object.integer("TICKS", 0, context);
    timer.isEnabled = object.isTrue("ENABLED", true);
    return timer;
  }

  Span place() {
    return place;
  }

  @Override
  public void placed(World world) {
    schedule();
  }

  @Override
  public String summary(World world) {
    return Wording.count(count, "tick") + (isEnabled ? ", every " + interval + " ms" : ", stopped");
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    TimerObject copy = new TimerObject(newName, clock, place);
    copy.interval = interval;
    copy.mostTicks = mostTicks;
    copy.isEnabled = isEnabled;
    return copy;
  }

  private void reset() {
    count = 0;
    startedAt = clock.now();
    schedule();
  }

  private void schedule() {
    if (alarm != null) {
      clock.cancel(alarm);
    }
    alarm = isEnabled ? new GameClock.Alarm(startedAt + interval, rank, this) : null;
    if (alarm != null) {
      clock.set(alarm);
    }
  }

  /**
   * Ticks, unless an earlier handler of the same pass has stopped it, reset it or left its scene.
   */
  void ring(GameClock.Alarm rung, World world) {
    if (!isLive()) {
      clock.cancel(rung);
    } else if (alarm != null && alarm.due() <= clock.now()) {
      count++;
      isEnabled = mostTicks <= 0 || count < mostTicks;
      startedAt = clock.now();
      schedule();
      fire("ONTICK", world.machine().number(count), world);
    }
  }
}
