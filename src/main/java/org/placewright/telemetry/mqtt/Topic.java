package org.placewright.telemetry.mqtt;

import java.util.Locale;
import java.util.regex.Pattern;
import org.placewright.support.BadInputException;

/** A station's topics. The retained ones are sent in this order after a reconnection. */
public enum Topic {
  STATUS,
  JOB,
  SCENE,
  PARTS,
  FEEDERS,
  ALARMS,
  THROUGHPUT,
  STATE,
  PLACEMENT,
  POSITION,
  COMMAND,
  REPLY;

  public static final String ROOT = "placewright/";

  /** The largest command, which is a {@code load} with its file. */
  public static final int MAX_PAYLOAD_BYTES = 16_000_000;

  private static final String PREFIX = ROOT + "v1/";
  private static final Pattern STATION = Pattern.compile("[A-Za-z0-9._-]{1,64}");
  private static final Pattern ANY_COMMAND = Pattern.compile(PREFIX + STATION + "/command");

  /** This topic's full name for a station, or for all of them with {@code +}. */
  public String of(String station) {
    return PREFIX + station + "/" + name().toLowerCase(Locale.ROOT);
  }

  public static boolean isCommand(String topic) {
    return ANY_COMMAND.matcher(topic).matches();
  }

  /** Returns the name if it makes exactly one topic level. */
  public static String checkStationName(String name) {
    if (!STATION.matcher(name).matches()) {
      throw new BadInputException(
          "A station's name has 1 to 64 letters, digits, '.', '_' or '-'. Try --station "
              + stationNameFrom(name));
    }
    return name;
  }

  /** The nearest station name to any text. */
  public static String stationNameFrom(String text) {
    String name = text.replaceAll("[^A-Za-z0-9._-]+", "-").replaceAll("^-+|-+$", "");
    return name.isEmpty() ? "station" : name.substring(0, Math.min(name.length(), 60));
  }
}
