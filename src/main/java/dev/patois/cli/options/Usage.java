package dev.patois.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Tells picocli what a command takes. Its annotations could say the same, but Java generates a
 * class to read each kind of annotation, which takes longer than evaluating a small program.
 */
public final class Usage {
  /** An option or a parameter, which has its value once the command line has been read. */
  public static final class Given<T> {
    private final ArgSpec argument;

    private Given(ArgSpec argument) {
      this.argument = argument;
    }

    /** The value, or null if it was left out. */
    @Nullable T orNull() {
      return argument.getValue();
    }

    public boolean isPresent() {
      return orNull() != null;
    }

    public boolean isAbsent() {
      return orNull() == null;
    }

    public T or(T fallback) {
      T value = orNull();
      return value == null ? fallback : value;
    }

    /** The value of what is present, as a flag, a list or a required parameter always is. */
    public T get() {
      return argument.getValue();
    }
  }

  private final CommandSpec command;

  /** The parser gives {@code owner} back as the command that was named. */
  public Usage(Object owner) {
    command = CommandSpec.wrapWithoutInspection(owner);
    command.usageMessage().footerHeading("%nExamples:%n");
  }

  public CommandSpec command() {
    return command;
  }

  /** The parser that has read this command's arguments. */
  public CommandLine parser() {
    return command.commandLine();
  }

  public Usage description(String... paragraphs) {
    command.usageMessage().description(paragraphs);
    return this;
  }

  public Usage synopsis(String line) {
    command.usageMessage().customSynopsis(line);
    return this;
  }

  public Usage examples(String... lines) {
    command.usageMessage().footer(lines);
    return this;
  }

  /** Adds an option that has no value. */
  public Given<Boolean> flag(String name, String description) {
    return add(OptionSpec.builder(name).description(description).initialValue(false).build());
  }

  /** Adds {@code -h} and {@code --help}. */
  public void help(String description) {
    add(OptionSpec.builder("-h", "--help").usageHelp(true).description(description).build());
  }

  /**
   * Adds an option that may be given once.
   *
   * @param form its names and then the label of its value, as in {@code -d --dialect NAME}
   */
  public <T> Given<T> option(String form, Class<T> type, String description) {
    return add(named(form, description).type(type).build());
  }

  /** Likewise, for a value that picocli cannot convert by itself. */
  public <T> Given<T> option(
      String form, Class<T> type, ITypeConverter<T> converter, String description) {
    return add(named(form, description).type(type).converters(converter).build());
  }

  /** Likewise, for text that the consumer takes from the command line. */
  public Given<String> option(String form, IParameterConsumer consumer, String description) {
    return add(named(form, description).type(String.class).parameterConsumer(consumer).build());
  }

  /** Adds an option that may be repeated. */
  <T> Given<List<T>> options(String form, Class<T> type, String description) {
    OptionSpec.Builder option = named(form, description).type(List.class).auxiliaryTypes(type);
    return add(option.initialValue(new ArrayList<T>()).build());
  }

  /** Adds the next parameter, whose arity is {@code 1} or {@code 0..1}. */
  public <T> Given<T> parameter(String label, String arity, Class<T> type, String description) {
    return add(next(label, arity, "", description).type(type).build());
  }

  /** Adds all the remaining parameters, whose arity is {@code 0..*} or {@code 1..*}. */
  public <T> Given<List<T>> parameters(
      String label, String arity, Class<T> type, String description) {
    return add(remaining(label, arity, type, description).build());
  }

  /** Likewise, for words that the consumer takes. The help shows the label just as it is. */
  public Given<List<String>> parameters(
      String label, IParameterConsumer consumer, String description) {
    PositionalParamSpec.Builder words = remaining(label, "0..*", String.class, description);
    return add(words.hideParamSyntax(true).parameterConsumer(consumer).build());
  }

  private static OptionSpec.Builder named(String form, String description) {
    int label = form.lastIndexOf(' ');
    return OptionSpec.builder(form.substring(0, label).split(" "))
        .paramLabel(form.substring(label + 1))
        .description(description);
  }

  private PositionalParamSpec.Builder remaining(
      String label, String arity, Class<?> type, String description) {
    return next(label, arity, "..*", description)
        .type(List.class)
        .auxiliaryTypes(type)
        .initialValue(new ArrayList<>());
  }

  private PositionalParamSpec.Builder next(
      String label, String arity, String onwards, String description) {
    return PositionalParamSpec.builder()
        .index(command.positionalParameters().size() + onwards)
        .arity(arity)
        .required(!arity.startsWith("0"))
        .paramLabel(label)
        .description(description);
  }

  private <T> Given<T> add(ArgSpec argument) {
    command.add(argument);
    return new Given<>(argument);
  }
}
