package dev.patois.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Tells picocli what a command takes. Its annotations could say the same, but Java generates a
 * class to read each kind of annotation, which takes longer than evaluating a small program.
 */
public final class Usage {
  private final Object owner;
  private final List<Given<?>> arguments = new ArrayList<>();
  private final List<Consumer<UsageMessageSpec>> texts = new ArrayList<>();
  private int parameters;
  private @Nullable CommandSpec command;

  /** Has picocli read the command line after all, if it was plain enough to do without. */
  private @Nullable Runnable fullReading;

  /** The parser gives {@code owner} back as the command that was named. */
  public Usage(Object owner) {
    this.owner = owner;
  }

  /** What picocli knows of the command. It is told only when this is first asked for. */
  public CommandSpec command() {
    if (command == null) {
      command = CommandSpec.wrapWithoutInspection(owner);
      command.usageMessage().footerHeading("%nExamples:%n");
      for (Consumer<UsageMessageSpec> text : texts) {
        text.accept(command.usageMessage());
      }
      for (Given<?> argument : arguments) {
        command.add(argument.declare());
      }
    }
    return command;
  }

  /** Reads the words after the command's name, if they are {@link PlainWords}. */
  public boolean readPlain(List<String> words, Runnable inFull) {
    boolean isPlain = PlainWords.read(words, arguments);
    fullReading = isPlain ? inFull : null;
    return isPlain;
  }

  /** The parser that has read this command's arguments. */
  public CommandLine parser() {
    Runnable pending = fullReading;
    fullReading = null;
    if (pending != null) {
      pending.run();
    }
    return command().commandLine();
  }

  public boolean hasOption(String name) {
    return PlainWords.named(name, arguments) != null;
  }

  public Usage description(String... paragraphs) {
    texts.add(help -> help.description(paragraphs));
    return this;
  }

  public Usage synopsis(String line) {
    texts.add(help -> help.customSynopsis(line));
    return this;
  }

  public Usage examples(String... lines) {
    texts.add(help -> help.footer(lines));
    return this;
  }

  /** Adds an option that has no value. */
  public Given<Boolean> flag(String name, String description) {
    return add(
        new Given<>(
            List.of(name),
            null,
            false,
            false,
            () -> OptionSpec.builder(name).description(description).initialValue(false).build()));
  }

  /** Adds {@code -h} and {@code --help}. */
  public void help(String description) {
    add(
        new Given<>(
            List.of("-h", "--help"),
            null,
            false,
            null,
            () ->
                OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description(description)
                    .build()));
  }

  /**
   * Adds an option that may be given once.
   *
   * @param form its names and then the label of its value, as in {@code -d --dialect NAME}
   */
  public <T> Given<T> option(String form, Class<T> type, String description) {
    return add(
        new Given<>(
            namesIn(form), type, false, null, () -> named(form, description).type(type).build()));
  }

  /** Likewise, for a value that picocli cannot convert by itself. */
  public <T> Given<T> option(
      String form, Class<T> type, ITypeConverter<T> converter, String description) {
    return add(
        new Given<>(
            namesIn(form),
            null,
            false,
            null,
            () -> named(form, description).type(type).converters(converter).build()));
  }

  /** Likewise, for text that the consumer takes from the command line. */
  public Given<String> option(String form, IParameterConsumer consumer, String description) {
    return add(
        new Given<>(
            namesIn(form),
            null,
            false,
            null,
            () -> named(form, description).type(String.class).parameterConsumer(consumer).build()));
  }

  /** Adds an option that may be repeated. */
  <T> Given<List<T>> options(String form, Class<T> type, String description) {
    return add(
        new Given<>(
            namesIn(form),
            null,
            false,
            List.of(),
            () ->
                named(form, description)
                    .type(List.class)
                    .auxiliaryTypes(type)
                    .initialValue(new ArrayList<T>())
                    .build()));
  }

  /** Adds the next parameter, whose arity is {@code 1} or {@code 0..1}. */
  public <T> Given<T> parameter(String label, String arity, Class<T> type, String description) {
    String index = String.valueOf(parameters++);
    return add(
        new Given<>(
            List.of(),
            type,
            !arity.startsWith("0"),
            null,
            () -> at(index, label, arity, description).type(type).build()));
  }

  /** Adds all the remaining parameters, whose arity is {@code 0..*} or {@code 1..*}. */
  public <T> Given<List<T>> parameters(
      String label, String arity, Class<T> type, String description) {
    return add(
        new Given<>(
            List.of(),
            type,
            !arity.startsWith("0"),
            List.of(),
            () -> remaining(label, arity, type, description).build()));
  }

  /**
   * Likewise, for words that the consumer takes as they are. The help shows the label just as it
   * is.
   */
  public Given<List<String>> parameters(
      String label, IParameterConsumer consumer, String description) {
    return add(
        new Given<>(
            List.of(),
            String.class,
            false,
            List.of(),
            () ->
                remaining(label, "0..*", String.class, description)
                    .hideParamSyntax(true)
                    .parameterConsumer(consumer)
                    .build()));
  }

  private static List<String> namesIn(String form) {
    return List.of(form.substring(0, form.lastIndexOf(' ')).split(" "));
  }

  private static OptionSpec.Builder named(String form, String description) {
    return OptionSpec.builder(namesIn(form).toArray(new String[0]))
        .paramLabel(form.substring(form.lastIndexOf(' ') + 1))
        .description(description);
  }

  private PositionalParamSpec.Builder remaining(
      String label, String arity, Class<?> type, String description) {
    return at(parameters + "..*", label, arity, description)
        .type(List.class)
        .auxiliaryTypes(type)
        .initialValue(new ArrayList<>());
  }

  private static PositionalParamSpec.Builder at(
      String index, String label, String arity, String description) {
    return PositionalParamSpec.builder()
        .index(index)
        .arity(arity)
        .required(!arity.startsWith("0"))
        .paramLabel(label)
        .description(description);
  }

  private <T> Given<T> add(Given<T> argument) {
    arguments.add(argument);
    return argument;
  }
}
