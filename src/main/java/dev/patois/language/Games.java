package dev.patois.language;

import dev.patois.ast.Node;
import dev.patois.runtime.Machine;
import dev.patois.runtime.meter.Limits;
import dev.patois.semantics.Semantics;
import dev.patois.source.Source;
import dev.patois.source.Warning;
import dev.patois.value.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a language offers if its programs can be whole games: folders that a host drives. */
public interface Games {
  /**
   * What a game is given.
   *
   * @param saves where it writes, which it reads before its own files
   * @param isStrict whether its first mistake is an error instead of a warning
   */
  record Options(
      GameFiles files, GameFiles saves, long seed, boolean isStrict, Consumer<Warning> warnings) {}

  /** A game on one machine. Call all but {@link #isOver} inside a {@link #turn}. */
  interface Playing {
    /** Does work in the current scene, and then saves what has changed. */
    void turn(Runnable work);

    void start();

    /** Sends a signal, and answers whether there is such an object. */
    boolean fire(String object, String signal, @Nullable Value value);

    /** Lets time pass in one pass of the host, so that each timer ticks at most once. */
    void advance(long milliseconds);

    /** Lets time pass, with a pass of the host whenever a timer is due. */
    void play(long milliseconds);

    /** The objects in scope, the nearest file's first. */
    List<Item> objects();

    /** Reports signals and behaviours as they run. Null stops that. */
    void trace(@Nullable Consumer<String> lines);

    /** Whether the game has quit. */
    boolean isOver();
  }

  /** One object, with what it holds in a few words. */
  record Item(String name, String type, String value) {}

  /** Reads one script of a game for {@link #check}, and reports what is wrong with it alone. */
  interface Reader {
    /** As much of the tree as could be read. */
    Node read(Source source);
  }

  /** The paths of a game's scripts, and what is wrong across them. */
  record Findings(Set<String> paths, List<Warning> warnings) {}

  /** The dialect that runs a game. */
  String dialect();

  /** The path of the file by which a game is known. */
  String mark();

  /** Whether these files are a game's. */
  boolean isGame(GameFiles files);

  Playing open(Machine machine, Options options);

  /** Finds the mistakes that show across a game's files. The reader is given each script once. */
  Findings check(GameFiles files, Semantics semantics, Limits limits, Reader reader);

  /** The paths of the other scripts that one shares its names with, the nearest first. */
  List<String> neighbours(GameFiles files, String path, Limits limits);
}
