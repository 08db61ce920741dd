package dev.patois.repl;

import dev.patois.engine.GameSession;
import dev.patois.language.Games;
import dev.patois.runtime.host.Streams;
import dev.patois.source.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** The commands of a prompt at which a game is running. */
final class GameCommands {
  private final GameSession game;
  private final Writer out;
  private boolean isTracing;

  GameCommands(GameSession game, Writer out) {
    this.game = game;
    this.out = out;
  }

  List<PromptCommand> all() {
    return List.of(
        new PromptCommand(
            ":wait",
            "MS",
            "Let game time pass, in one pass of the host",
            text -> game.advance(time(":wait", text))),
        new PromptCommand(
            ":play",
            "MS",
            "Let game time pass, with a pass whenever a timer is due",
            text -> game.play(time(":play", text))),
        new PromptCommand(
            ":fire", "OBJECT SIGNAL [VALUE]", "Send a signal, such as ONCLICKED", this::fire),
        new PromptCommand(
            ":objects",
            "[PATTERN]",
            "List what is in scope, with values; * and ? are wild",
            this::objects),
        new PromptCommand(
            ":trace", "[on|off]", "Show signals and behaviours as they run, or stop", this::trace));
  }

  private static long time(String command, String text) {
    if (!text.strip().matches("[0-9]{1,18}")) {
      throw new InputException(
          command + " needs a whole number of milliseconds, as in " + command + " 100");
    }
    return Long.parseLong(text.strip());
  }

  private void fire(String text) {
    String[] words = text.strip().split("\\s+", 3);
    if (words.length < 2) {
      throw new InputException(":fire needs an object and a signal, as in :fire DOOR ONCLICKED");
    }
    // A script spells a signal with a value as SIGNAL^VALUE, so that is taken too.
    String[] signal = words[1].split("\\^", 2);
    String value = words.length > 2 ? words[2] : signal.length > 1 ? signal[1] : null;
    game.fire(words[0], signal[0], value == null ? null : value.replaceFirst("^\"(.*)\"$", "$1"));
  }

  private void objects(String text) throws IOException {
    String wanted = text.strip().toUpperCase(Locale.ROOT);
    String glob = wanted.contains("*") || wanted.contains("?") ? wanted : "*" + wanted + "*";
    List<Games.Item> items =
        game.objects().stream().filter(item -> matches(glob, item.name())).toList();
    int names = items.stream().mapToInt(item -> item.name().length()).max().orElse(0);
    int types = items.stream().mapToInt(item -> item.type().length()).max().orElse(0);
    for (Games.Item item : items) {
      out.write(
          (padded(item.name(), names) + padded(item.type(), types) + item.value()).stripTrailing()
              + "\n");
    }
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length() + 2);
  }

  /** Matches wild cards, going back only to the last star. */
  private static boolean matches(String glob, String name) {
    int star = -1;
    int resume = 0;
    int next = 0;
    for (int at = 0; at < name.length(); ) {
      char wanted = next < glob.length() ? glob.charAt(next) : '\0';
      if (wanted == '*') {
        star = ++next;
        resume = at;
      } else if (wanted == '?' || wanted == name.charAt(at)) {
        next++;
        at++;
      } else if (star < 0) {
        return false;
      } else {
        next = star;
        at = ++resume;
      }
    }
    return glob.substring(Math.min(next, glob.length())).replace("*", "").isEmpty();
  }

  private void trace(String text) {
    isTracing =
        switch (text.strip().toLowerCase(Locale.ROOT)) {
          case "" -> !isTracing;
          case "on" -> true;
          case "off" -> false;
          default -> throw new InputException(":trace takes on, off or nothing");
        };
    game.trace(isTracing ? line -> Streams.write(out, "> " + line + "\n") : null);
  }
}
