package org.placewright.bridge.moves;

import java.util.List;
import java.util.Map;
import org.placewright.bridge.settings.Dialect;
import org.placewright.bridge.settings.Gcode;
import org.placewright.support.Decimals;

/**
 * One straight move of any number of axes, which share one speed profile.
 *
 * @param targets of the axes that move
 * @param feed per minute, along the axes that the firmware measures a move by
 * @param accel per second squared, along the same axes
 * @param seconds from rest to rest
 */
public record MotorMove(Map<Character, Double> targets, double feed, double accel, double seconds) {
  public List<String> lines(Dialect dialect) {
    StringBuilder move = new StringBuilder("G1");
    targets.forEach((axis, target) -> move.append(' ').append(axis).append(Gcode.number(target)));
    move.append(" F").append(Decimals.text(feed, 2));
    return dialect.acceleration().isEmpty()
        ? List.of(move.toString())
        : List.of(Gcode.fill(dialect.acceleration(), "accel", accel), move.toString());
  }
}
