package org.placewright.bridge.moves;

import org.placewright.execution.rig.RigException;

/** A move was refused before it was sent, so the machine still knows where it is. */
public final class OutOfReachException extends RigException {
  private static final long serialVersionUID = 1L;

  OutOfReachException(String message) {
    super(message, "Move the board or the feeder, or correct the taught positions and the limits.");
  }
}
