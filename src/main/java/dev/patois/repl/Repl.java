package dev.patois.repl;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.editing.Definition;
import dev.patois.editing.Glossary;
import dev.patois.engine.Answer;
import dev.patois.engine.GameSession;
import dev.patois.engine.Language;
import dev.patois.engine.Session;
import dev.patois.engine.Syntax.Reading;
import dev.patois.inspect.Attempt;
import dev.patois.inspect.Explanation;
import dev.patois.inspect.Palette;
import dev.patois.inspect.SyntaxText;
import dev.patois.language.Role;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The loop: reads an entry, obeys or runs it, prints the outcome, and goes on after an error. */
public final class Repl {
  /** An entry, taken apart. Plain code has the empty command. */
  private record Entry(String command, String argument) {
    static Entry of(String text) {
      if (!text.stripLeading().startsWith(":")) {
        return new Entry("", text);
      }
      String[] parts = text.stripLeading().split("\\s+", 2);
      return new Entry(parts[0], parts.length > 1 ? parts[1] : "");
    }

    boolean holdsCode() {
      return List.of("", ":explain", ":ast").contains(command) && !argument.isBlank();
    }
  }

  private final Environment environment;
  private final Writer out;
  private final Consumer<String> errors;
  private final Palette palette;
  private final Map<String, PromptCommand> commands = new LinkedHashMap<>();
  private KnownWords known;
  private Language language;
  private Session session;
  private @Nullable GameSession game;
  private boolean stopsAtAFailure;
  private int sources;

  /** A loop whose scripts run in {@code environment}, and start with its variables. */
  public Repl(
      Language language,
      Environment environment,
      Writer out,
      Consumer<String> errors,
      Palette palette) {
    this.language = language;
    this.session = new Session(language);
    this.environment = environment.withVariables(Map.of());
    this.out = out;
    this.errors = errors;
    this.palette = palette;
    this.known = new KnownWords(language);
    define(environment.variables());
    add(
        new PromptCommand(
            ":dialect",
            "[NAME]",
            "Show the dialects, or switch to one and keep the data variables",
            name -> dialect(name.strip())));
    add(
        new PromptCommand(
            ":explain",
            "CODE",
            "Show each step, on a copy of the data variables",
            text -> explain(code(":explain", text))));
    add(
        new PromptCommand(
            ":ast",
            "CODE",
            "Show the shared tree, and run nothing",
            text -> SyntaxText.tree(read(code(":ast", text)).whole().body(), out)));
    add(
        new PromptCommand(
            ":help",
            "[NAME]",
            "Show this help, or what a keyword, built-in or method does",
            this::help));
    add(new PromptCommand(":quit", "", "Leave, as Ctrl-D does", Repl::refuseArgumentOfQuit));
  }

  /**
   * Starts a game, in whose current scene the entries then run. The loop ends if the game quits.
   *
   * @param isStrict whether the first entry that fails ends the loop too
   */
  public void play(Function<Session, GameSession> starter, boolean isStrict) {
    game = starter.apply(session);
    stopsAtAFailure = isStrict;
    commands.remove(":dialect");
    new GameCommands(game, out).all().forEach(this::add);
  }

  /** Adds a command, or replaces the one of the same name. */
  public void add(PromptCommand command) {
    commands.put(command.name(), command);
  }

  /**
   * Runs to the end of the entries, and tells whether all succeeded. An interrupt of this thread
   * stops only the entry that is running.
   */
  public boolean run(Entries entries) throws IOException {
    Environment given = environment.withInput(entries.scriptInput());
    entries.completeWith(this::complete);
    boolean allSucceeded = true;
    while ((game == null || !game.isOver()) && (allSucceeded || !stopsAtAFailure)) {
      String text = entries.next(language.name(), this::isUnfinished);
      if (text == null || text.strip().equals(":quit")) {
        return allSucceeded;
      }
      allSucceeded &= text.isBlank() || attempt(Entry.of(text), given);
      // An interrupt was meant for that entry, so it must not reach the next.
      Thread.interrupted();
      out.flush();
    }
    return allSucceeded;
  }

  private boolean isUnfinished(String text) {
    Entry entry = Entry.of(text);
    return entry.holdsCode() && new Continuation(this::read).isUnfinished(entry.argument);
  }

  private boolean attempt(Entry entry, Environment given) throws IOException {
    try {
      obey(entry, given);
      return true;
    } catch (Failure failure) {
      failure.diagnostics().forEach(error -> errors.accept(error.render()));
    } catch (InputException mistake) {
      errors.accept(mistake.getMessage() + "\n");
    }
    return false;
  }

  private void obey(Entry entry, Environment given) throws IOException {
    PromptCommand command = commands.get(entry.command);
    if (entry.command.isEmpty()) {
      evaluate(code("", entry.argument), given);
    } else if (command == null) {
      throw new InputException(
          "unknown command "
              + Wording.quote(entry.command)
              + Wording.suggestion(entry.command, commands.keySet())
              + "\nTry ':help'.");
    } else {
      command.action().obey(entry.argument);
    }
  }

  private void help(String argument) throws IOException {
    String name = argument.strip();
    PromptCommand command = commands.get(name);
    if (command != null) {
      out.write(command.usage() + "\n  " + command.summary() + "\n");
    } else {
      out.write(name.isEmpty() ? Help.ofPrompt(commands.values()) : Help.about(name, language));
    }
  }

  private static void refuseArgumentOfQuit(String argument) {
    throw new InputException(":quit takes nothing after it");
  }

  Completer.Choices complete(String text, int cursor) {
    Entry entry = Entry.of(text);
    int start = text.length() - entry.argument.length();
    if (cursor < start
        || (cursor == start
            && text.strip().equals(entry.command)
            && text.endsWith(entry.command))) {
      return KnownWords.among(
          entry.command.isEmpty() ? List.of() : commands.keySet(),
          text,
          Math.min(cursor, text.length() - text.stripLeading().length()),
          cursor);
    }
    return switch (entry.command) {
      case ":help" -> KnownWords.among(new Glossary(language).names(), text, start, cursor);
      case ":dialect" -> KnownWords.among(language.catalog().names(), text, start, cursor);
      default -> known.inCode(text, start, cursor);
    };
  }

  /** Each source has a number, since an error may lie in a function from an earlier entry. */
  private Source code(String command, String text) {
    if (text.isBlank()) {
      throw new InputException(command + " needs code after it");
    }
    return Source.of("<entry " + ++sources + ">", text);
  }

  private Reading read(Source source) {
    return session.read(source, environment.limits());
  }

  private void evaluate(Source source, Environment given) throws IOException {
    Program program = read(source).whole();
    known.learn(program.body());
    Answer answer = game == null ? session.run(program, given) : game.run(program);
    if (answer.exists() && answer.isShown()) {
      out.append(answer.text()).append('\n');
    }
  }

  private void explain(Source source) throws IOException {
    Explanation explanation =
        Explanation.of(language, source, environment.withVariables(session.variables()));
    out.write(explanation.text(palette));
    Attempt attempt = explanation.attempt();
    if (!attempt.errors().isEmpty()) {
      throw new Failure(attempt.errors());
    }
    if (attempt.failed()) {
      throw new InputException(source.name() + ": limit error: " + attempt.outcome().message());
    }
  }

  private void dialect(String name) throws IOException {
    if (name.isEmpty()) {
      for (String known : language.catalog().names()) {
        out.write((known.equals(language.name()) ? "* " : "  ") + known + "\n");
      }
      return;
    }
    Language next = language.catalog().language(name);
    Map<String, @Nullable Object> variables = session.variables();
    language = next;
    session = new Session(next);
    known = new KnownWords(next);
    variables.forEach(this::carryOver);
  }

  /** One at a time, so that a value that the new dialect cannot hold costs no other. */
  private void carryOver(String name, @Nullable Object value) {
    try {
      define(Collections.singletonMap(name, value));
    } catch (Failure refused) {
      reportLeftBehind(name, refused.first().message());
    } catch (InputException refused) {
      reportLeftBehind(name, String.valueOf(refused.getMessage()));
    }
  }

  private void reportLeftBehind(String name, String reason) {
    errors.accept(Wording.quote(name) + " is left behind: " + reason + "\n");
  }

  private void define(Map<String, ? extends @Nullable Object> variables) {
    Node nothing = Node.Block.of(Source.of("<variables>", "").span(0, 0));
    session.run(new Program(nothing, Program.Result.NOTHING), environment.withVariables(variables));
    variables
        .keySet()
        .forEach(name -> known.learn(new Definition(name, Role.VARIABLE, nothing.span())));
  }
}
