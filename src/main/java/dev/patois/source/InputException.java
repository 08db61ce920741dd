package dev.patois.source;

/** A file, option or name that cannot be used. Its message is the whole report. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }
}
