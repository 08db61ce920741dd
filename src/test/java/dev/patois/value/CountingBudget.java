package dev.patois.value;

import dev.patois.source.Fault;

/** A budget with a largest size, which adds up the work that it is told of. */
final class CountingBudget implements Budget {
  private final long largest;
  private long spent;

  CountingBudget(long largest) {
    this.largest = largest;
  }

  long spent() {
    return spent;
  }

  @Override
  public void reserve(long size) {
    if (size > largest) {
      throw Fault.limit("too large");
    }
  }

  @Override
  public void spend(long work) {
    spent += work;
  }
}
