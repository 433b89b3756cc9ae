package org.placewright.routing.fleet;

import java.util.Arrays;
import java.util.List;
import org.placewright.routing.Costs;
import org.placewright.routing.Indices;

/** One vehicle's stops during a search, with their totals. */
final class Route {
  final int depot;
  int[] stops = new int[16];
  int size;

  /** The stops before this position are deliveries, the rest backhauls. */
  int firstBackhaul;

  long delivered;
  long collected;
  double length;

  Route(int depot) {
    this.depot = depot;
  }

  /** The depot stands before the first stop and after the last. */
  int at(int position) {
    return position < 0 || position == size ? depot : stops[position];
  }

  int positionOf(int site) {
    int position = 0;
    while (stops[position] != site) {
      position++;
    }
    return position;
  }

  void insert(int position, int site, Costs costs, Loads loads) {
    length += detour(at(position - 1), site, at(position), costs);
    if (size == stops.length) {
      stops = Arrays.copyOf(stops, 2 * size);
    }
    System.arraycopy(stops, position, stops, position + 1, size++ - position);
    stops[position] = site;
    count(site, 1, loads);
  }

  void remove(int position, Costs costs, Loads loads) {
    int site = stops[position];
    length -= detour(at(position - 1), site, at(position + 1), costs);
    System.arraycopy(stops, position + 1, stops, position, --size - position);
    count(site, -1, loads);
  }

  void copy(Route other) {
    if (stops.length < other.size) {
      stops = new int[other.stops.length];
    }
    System.arraycopy(other.stops, 0, stops, 0, other.size);
    size = other.size;
    firstBackhaul = other.firstBackhaul;
    delivered = other.delivered;
    collected = other.collected;
    length = other.length;
  }

  List<Integer> toList() {
    return Indices.list(Arrays.copyOf(stops, size));
  }

  private void count(int site, int sign, Loads loads) {
    delivered += (long) sign * loads.delivery(site);
    collected += (long) sign * loads.backhaul(site);
    firstBackhaul += loads.backhaul(site) == 0 ? sign : 0;
  }

  private static double detour(int before, int site, int after, Costs costs) {
    return costs.between(site, before) + costs.between(site, after) - costs.between(before, after);
  }
}
