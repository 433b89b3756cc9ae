package org.placewright.telemetry.station;

import java.util.Optional;
import org.placewright.telemetry.mqtt.Topic;

/**
 * What a station is made of.
 *
 * @param job the one it starts with
 */
public record StationSpec(
    String name, Optional<LinePlace> line, Drive drive, JobLoader loader, Optional<LoadedJob> job) {
  /** A station's place in a line, counted from 1 in the direction that boards travel. */
  public record LinePlace(String line, int index) {}

  public StationSpec {
    Topic.checkStationName(name);
  }
}
