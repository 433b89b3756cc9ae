package org.placewright.line;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.planning.trips.Source;

/** Fixes feeders on a machine, so that the planner works around them. */
public final class Pinning {
  private Pinning() {}

  /** The machine with these feeders beside its own; one in a place that is taken is its own. */
  public static Machine pin(Machine machine, Collection<Feeder> feeders) {
    Map<Source, Feeder> byPlace = new LinkedHashMap<>();
    Stream.concat(machine.feeders().stream(), feeders.stream())
        .forEach(feeder -> byPlace.putIfAbsent(Source.of(feeder), feeder));
    return machine.toBuilder().feeders(List.copyOf(byPlace.values())).build();
  }
}
