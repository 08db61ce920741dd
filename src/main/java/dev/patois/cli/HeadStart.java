package dev.patois.cli;

import dev.patois.jvm.Jvm;

/**
 * Loads a grammar on another core, while the main thread reads the options and builds the rules.
 * The language is only a guess from the arguments, and a wrong guess changes no result.
 */
final class HeadStart extends Thread {
  private final String[] arguments;

  private HeadStart(String[] arguments) {
    super("head start");
    this.arguments = arguments.clone();
    setDaemon(true);
  }

  static void begin(String[] arguments) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new HeadStart(arguments).start();
    }
  }

  @Override
  public void run() {
    try {
      for (String argument : arguments) {
        boolean mayTell = Jvm.catalog().bundledNames().contains(argument) || argument.contains(".");
        if (mayTell && Jvm.catalog().loadGrammarFor(argument)) {
          return;
        }
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      // If the command needs this grammar, it will meet the same failure and report it.
    }
  }
}
