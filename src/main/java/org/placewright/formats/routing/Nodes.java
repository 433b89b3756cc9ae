package org.placewright.formats.routing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.placewright.routing.Distance;
import org.placewright.routing.Sites;
import org.placewright.support.BadInputException;

/** Numbered points, from rows that begin with a number, x and y. */
final class Nodes {
  private final List<Row> rows;
  private final Map<Integer, Integer> siteOfId = new LinkedHashMap<>();

  Nodes(List<Row> rows) {
    this.rows = rows;
    for (Row row : rows) {
      int id = row.whole(0, "the node's number", 0);
      if (siteOfId.putIfAbsent(id, siteOfId.size()) != null) {
        throw row.error("node " + id + " is listed twice. Give each node its own number.");
      }
    }
  }

  static Sites sites(List<Row> rows, Distance distance) {
    return new Sites(
        rows.stream().mapToDouble(row -> row.number(1, "x")).toArray(),
        rows.stream().mapToDouble(row -> row.number(2, "y")).toArray(),
        distance);
  }

  int count() {
    return rows.size();
  }

  List<Integer> ids() {
    return List.copyOf(siteOfId.keySet());
  }

  /** The site that a word of another row refers to. */
  int site(Row row, int word) {
    int id = row.whole(word, "the node's number", 0);
    Integer site = siteOfId.get(id);
    if (site == null) {
      throw row.error(
          "node " + id + " has no coordinates. Add it to " + Sections.COORDINATES + ".");
    }
    return site;
  }

  /** An error at the line that defines a site. */
  BadInputException error(int site, String message) {
    return rows.get(site).error("node " + ids().get(site) + " " + message);
  }
}
