package org.placewright.planning.trips;

public final class Tune {
  public static double get(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }

  public static final double KAPPA = get("kappa", 1.0);
}
