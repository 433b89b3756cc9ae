package org.placewright.planning.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.machine.Region;
import org.placewright.machine.Station;

/**
 * Splits the travel between different kinds of work into a toll at either end: the tolls of two
 * places never add up to more than the time between them. Any such split gives a valid bound; this
 * one is chosen to lose little.
 */
final class Tolls {
  private final LeastTimes times;
  private final List<Region> sources;
  private final List<Region> sites;
  private final double[] site;
  private double feeders;
  private double camera;
  private double changer;
  private final double home;

  Tolls(Board board, Machine machine, LeastTimes times, List<Region> sources) {
    this.times = times;
    this.sources = sources;
    sites = board.placements().stream().map(times::region).toList();
    site = sites.stream().mapToDouble(region -> times.toNearest(region, sources)).toArray();
    Optional<Region> cameraAt = machine.camera().map(times::region);
    Optional<Region> changerAt = machine.changer().map(times::region);
    feeders = cameraAt.map(this::besideCamera).orElseGet(() -> withoutCamera(changerAt));
    Arrays.setAll(site, i -> site[i] - feeders);
    if (cameraAt.isPresent()) {
      camera = times.toNearest(cameraAt.get(), sources) - feeders;
      lowerSites(cameraAt.get(), camera);
    }
    machine.changer().ifPresent(station -> addChanger(station, cameraAt));
    Region homeAt = Region.around(List.of(machine.gantry().home()));
    double viaChanger =
        changerAt.map(at -> times.between(homeAt, at) - changer).orElse(Double.POSITIVE_INFINITY);
    home =
        Math.min(viaChanger, times.toNearest(homeAt, sources) - feeders)
            + Math.min(viaChanger, leftBySites(homeAt));
  }

  /** By placement, in board order. */
  double[] sites() {
    return site.clone();
  }

  double feeders() {
    return feeders;
  }

  double camera() {
    return camera;
  }

  /** Never below minus half a change's time, so that no change pays for itself. */
  double changer() {
    return changer;
  }

  /** For leaving home and for coming back, together. */
  double home() {
    return home;
  }

  /** The split that is exact for the triangle of feeders, camera and a middling site. */
  private double besideCamera(Region cameraAt) {
    double[] lead = leadOver(cameraAt);
    return (times.toNearest(cameraAt, sources) + lead[lead.length / 2]) / 2;
  }

  /** Picks and places each keep enough of the crossing that neither gains from more runs. */
  private double withoutCamera(Optional<Region> changerAt) {
    double crossing = Arrays.stream(site).min().orElseThrow();
    double wish =
        changerAt
            .map(at -> (times.toNearest(at, sources) + leadOver(at)[site.length - 1]) / 2)
            .orElse(crossing / 2);
    return Math.max(0.25 * crossing, Math.min(0.6 * crossing, wish));
  }

  /** How much further each site is from the feeders than from a station, in rising order. */
  private double[] leadOver(Region station) {
    double[] lead = new double[site.length];
    Arrays.setAll(lead, i -> site[i] - times.between(sites.get(i), station));
    Arrays.sort(lead);
    return lead;
  }

  private void addChanger(Station station, Optional<Region> cameraAt) {
    Region at = times.region(station);
    double toFeeders = times.toNearest(at, sources);
    double toCamera = cameraAt.map(to -> times.between(at, to)).orElse(Double.POSITIVE_INFINITY);
    double free = Math.min(leftBySites(at), Math.min(toFeeders - feeders, toCamera - camera));
    changer = Math.max(free, -station.time() / 2);
    feeders = Math.min(feeders, toFeeders - changer);
    camera = Math.min(camera, toCamera - changer);
    lowerSites(at, changer);
  }

  /** The greatest toll that the sites' own leave for a place. */
  private double leftBySites(Region place) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < site.length; i++) {
      least = Math.min(least, times.between(sites.get(i), place) - site[i]);
    }
    return least;
  }

  private void lowerSites(Region place, double toll) {
    Arrays.setAll(site, i -> Math.min(site[i], times.between(sites.get(i), place) - toll));
  }
}
