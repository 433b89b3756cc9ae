package org.placewright.simulation;

import org.placewright.support.BadInputException;

/**
 * The operators of a line. They start evenly spread along its feeders.
 *
 * @param walkingSpeed millimetres a second
 */
public record Crew(int operators, double walkingSpeed, RefillPolicy policy) {
  /** One operator who is always at the feeder that needs them. */
  public static final Crew AT_HAND =
      new Crew(1, Double.POSITIVE_INFINITY, RefillPolicy.FIRST_COME_FIRST_SERVED);

  public Crew {
    if (operators < 1 || !(walkingSpeed > 0)) {
      throw new BadInputException(
          "A line needs at least one operator, with a walking speed above 0.");
    }
  }
}
