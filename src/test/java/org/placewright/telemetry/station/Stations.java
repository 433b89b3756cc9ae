package org.placewright.telemetry.station;

/** What only a test does to a station. */
public final class Stations {
  private Stations() {}

  /** The broker sees what it would after a power cut. */
  public static void kill(Station station) {
    station.link.cut();
    station.halt();
  }
}
