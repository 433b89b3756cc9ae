package org.placewright.bridge.settings;

import java.util.Map;

/**
 * Heights in millimetres, as those of a nozzle's tip when it is there.
 *
 * @param travel where every tip is while anything moves sideways
 * @param safe the lowest at which a bare tip may be jogged sideways
 * @param obstacles the top of the tallest fixed thing that the head passes over
 * @param board the board's surface
 * @param feeder the top of a part in its tape
 * @param tray the floor of a tray's pockets
 * @param discard where a part is let go over the bin
 */
public record Heights(
    double travel,
    double safe,
    double obstacles,
    double board,
    double feeder,
    double tray,
    double discard) {

  /** These heights with those of the surfaces that have been taught, by name. */
  public Heights with(Map<String, Double> taught) {
    return new Heights(
        travel,
        safe,
        obstacles,
        taught.getOrDefault("board", board),
        taught.getOrDefault("feeder", feeder),
        taught.getOrDefault("tray", tray),
        discard);
  }
}
