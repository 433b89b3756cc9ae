package org.placewright.machine;

import java.util.List;
import org.placewright.board.Point;

/**
 * A tray, a cut strip or loose parts: one kind of part, one to a pocket, at fixed positions. A pick
 * names the tray as its bank and the pocket, counted from 1, as its slot. A cycle empties a pocket
 * at most once.
 */
public record Tray(String name, List<Point> pockets) {
  public Tray {
    pockets = List.copyOf(pockets);
  }
}
