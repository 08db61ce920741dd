package dev.patois.bench;

/** The least that a Java process can do, against which whole runs are measured. */
public final class OnlyPrints {
  private OnlyPrints() {}

  public static void main(String[] arguments) {
    System.out.println("3");
  }
}
