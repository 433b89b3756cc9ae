package org.placewright.planning.start;

import org.placewright.support.BadInputException;

/** The board's reels do not fit the banks together, though each would alone: passes can help. */
public final class TooFewSlotsException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final int missingSlots;

  TooFewSlotsException(String message, int missingSlots) {
    super(message);
    this.missingSlots = missingSlots;
  }

  public int missingSlots() {
    return missingSlots;
  }
}
