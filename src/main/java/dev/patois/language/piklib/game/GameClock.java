package dev.patois.language.piklib.game;

import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** A game's time, which moves only when the host says so, and the timers that wait on it. */
final class GameClock {
  /** So many running timers are a storm: each may start more at every tick. */
  private static final int MOST_TIMERS = 100_000;

  /** Time stops here, millions of years in, so that no sum of times overflows. */
  private static final long END_OF_TIME = 1L << 58;

  /** When a timer's interval runs out. Timers that are due together tick in the order of making. */
  record Alarm(long due, long rank, TimerObject timer) implements Comparable<Alarm> {
    @Override
    public int compareTo(Alarm other) {
      return due == other.due ? Long.compare(rank, other.rank) : Long.compare(due, other.due);
    }
  }

  private final World world;
  private final NavigableSet<Alarm> alarms = new TreeSet<>();
  private long now;
  private long timersMade;

  GameClock(World world) {
    this.world = world;
  }

  long now() {
    return now;
  }

  long nextRank() {
    return timersMade++;
  }

  void set(Alarm alarm) {
    if (alarms.size() >= 2 * MOST_TIMERS) {
      alarms.removeIf(old -> !old.timer.isLive());
      if (alarms.size() >= MOST_TIMERS) {
        throw Fault.limit("more than " + MOST_TIMERS + " timers are running at once");
      }
    }
    alarms.add(alarm);
  }

  void cancel(Alarm alarm) {
    alarms.remove(alarm);
  }

  /** One pass of the host, so much later. A timer that has missed ticks does not make them up. */
  void advance(long milliseconds) {
    now = after(milliseconds);
    List<Alarm> due = new ArrayList<>();
    for (Alarm alarm : alarms) {
      if (alarm.due > now) {
        break;
      }
      due.add(alarm);
    }
    due.sort((first, second) -> Long.compare(first.rank, second.rank));
    for (Alarm alarm : due) {
      world.machine().meter().step(alarm.timer.place());
      alarm.timer.ring(alarm, world);
    }
  }

  /** Lets time pass, with a pass whenever a timer is due, but at most one a millisecond. */
  void play(long milliseconds) {
    long end = after(milliseconds);
    while (now < end && !alarms.isEmpty() && alarms.first().due <= end) {
      advance(Math.max(1, alarms.first().due - now));
    }
    now = Math.max(now, end);
  }

  private long after(long milliseconds) {
    return now + Math.min(milliseconds, END_OF_TIME - now);
  }
}
