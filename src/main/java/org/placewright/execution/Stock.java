package org.placewright.execution;

/**
 * How many parts a reel holds. A tray holds one part for each of its pockets, whatever this says.
 *
 * @param start the parts on it when the job starts
 * @param full the parts on a new reel
 */
public record Stock(int start, int full) {
  /** Not counted: such a reel is found empty only when picks from it fail. */
  public static final Stock UNKNOWN = new Stock(Integer.MAX_VALUE, Integer.MAX_VALUE);
}
