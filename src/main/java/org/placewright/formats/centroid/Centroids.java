package org.placewright.formats.centroid;

import java.util.List;
import java.util.Optional;
import org.placewright.board.Point;

/**
 * What a placement file holds.
 *
 * @param components in file order
 * @param boardSize width and height, when the file gives them and its origin is the board's corner
 * @param notes what the reader had to assume
 */
public record Centroids(
    Dialect dialect, List<Component> components, Optional<Point> boardSize, List<String> notes) {
  public Centroids {
    components = List.copyOf(components);
    notes = List.copyOf(notes);
  }
}
