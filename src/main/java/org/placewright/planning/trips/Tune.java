package org.placewright.planning.trips;

public final class Tune {
  public static void at(String what) {
    if (Boolean.getBoolean("at")) {
      System.err.println(what + " " + System.nanoTime() / 1_000_000 % 100_000);
    }
  }

  public static double get(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }

  public static final double KAPPA = get("kappa", 1.0);
}
