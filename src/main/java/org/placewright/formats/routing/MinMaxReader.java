package org.placewright.formats.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.placewright.routing.Distance;
import org.placewright.routing.fleet.Depots;
import org.placewright.routing.problem.MinMaxProblem;

/**
 * Reads min-max multi-depot files: a header of name, customers and depots; the depots as number, x,
 * y and vehicles; the customers as number, x and y. One more column on the header or a customer is
 * ignored.
 */
final class MinMaxReader {
  private static final int MOST_VEHICLES = 1000;

  private MinMaxReader() {}

  static boolean recognises(List<Row> rows) {
    Row header = rows.get(0);
    return !header.text().contains(":") && header.isNumber(1) && header.isNumber(2);
  }

  static RouteFile read(List<Row> rows) {
    Row header = rows.get(0).expect(3, 4, "a name and the numbers of customers and depots");
    int customers = header.whole(1, "the number of customers", 1);
    int depots = header.whole(2, "the number of depots", 1);
    List<Row> points = rows.subList(1, rows.size());
    if (points.size() != customers + depots) {
      throw header.error(
          String.format(
              Locale.ROOT,
              "the header announces %d customers and %d depots, but %d rows follow. Is the file"
                  + " whole?",
              customers,
              depots,
              points.size()));
    }
    List<Row> depotRows = points.subList(0, depots);
    List<Row> customerRows = points.subList(depots, points.size());
    List<Integer> vehicles = vehicles(depotRows);
    customerRows.forEach(row -> row.expect(3, 4, "a customer's number, x and y"));
    List<Integer> ids = new ArrayList<>(new Nodes(depotRows).ids());
    ids.addAll(new Nodes(customerRows).ids());
    Depots problem =
        new Depots(
            Nodes.sites(points, Distance.EUCLIDEAN),
            vehicles,
            IntStream.range(depots, points.size()).boxed().toList());
    return new RouteFile(header.words().get(0), new MinMaxProblem(problem), ids);
  }

  private static List<Integer> vehicles(List<Row> depots) {
    List<Integer> vehicles = new ArrayList<>();
    for (int site = 0; site < depots.size(); site++) {
      Row row = depots.get(site).expect(4, 4, "a depot's number, x, y and vehicles");
      int count = row.whole(3, "the number of vehicles", 1);
      if (vehicles.size() + count > MOST_VEHICLES) {
        throw row.error("there can be at most " + MOST_VEHICLES + " vehicles in all.");
      }
      vehicles.addAll(Collections.nCopies(count, site));
    }
    return vehicles;
  }
}
