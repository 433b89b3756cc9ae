package org.placewright.telemetry.station;

import java.time.Clock;
import java.util.List;
import org.placewright.telemetry.mqtt.BrokerAccount;

/** What only a test does to a station. */
public final class Stations {
  private Stations() {}

  /** A station that belongs to no line's refill round. */
  public static Station open(StationSpec spec, BrokerAccount broker) {
    RefillRound.Member alone = RefillRound.of(List.of(spec)).get(0);
    return Station.open(spec, alone, broker, Clock.systemUTC(), line -> {});
  }

  /** The broker sees what it would after a power cut. */
  public static void kill(Station station) {
    station.link.cut();
    station.halt();
  }
}
