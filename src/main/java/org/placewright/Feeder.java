package org.placewright;

import org.jspecify.annotations.Nullable;

/** One reel or tray of a {@link Plan}'s loading list. */
public final class Feeder {
  private final org.placewright.machine.Feeder model;

  Feeder(org.placewright.machine.Feeder model) {
    this.model = model;
  }

  /** The name of the bank or tray. */
  public String bank() {
    return model.bank();
  }

  /** The first slot that the tape covers, counted from 1; 1 for a tray. */
  public int slot() {
    return model.slot();
  }

  /** The part's value, such as {@code 10k}. */
  public String value() {
    return model.part().value();
  }

  /** The part's package, as the board's file names it. */
  public String packageName() {
    return model.part().packageName();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Feeder feeder && model.equals(feeder.model);
  }

  @Override
  public int hashCode() {
    return model.hashCode();
  }

  @Override
  public String toString() {
    return model.position() + " " + model.part();
  }
}
