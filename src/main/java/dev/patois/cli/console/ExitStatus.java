package dev.patois.cli.console;

/** What the process ends with. Outside scripts rely on these. */
public final class ExitStatus {
  public static final int SUCCESS = 0;

  /** A script or a case failed. */
  public static final int FAILURE = 1;

  /** Wrong usage, or a file that cannot be read or written. */
  public static final int UNUSABLE = 2;

  /** The reader of the output went away. A shell shows the same for a process that SIGPIPE ends. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
