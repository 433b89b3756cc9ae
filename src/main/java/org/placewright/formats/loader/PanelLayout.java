package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.formats.table.Table;
import org.placewright.support.BadInputException;

/** Repeats a board over a panel. Board 3's R1 becomes {@code R1_3}. */
final class PanelLayout {
  /** The usual width of a routed slot between boards. */
  static final double ESTIMATED_GAP = 2;

  private final Panel panel;
  private final Point size;
  private final Point pitch;

  PanelLayout(Panel panel, Point size) {
    this.panel = panel;
    this.size = size;
    this.pitch = panel.pitch().orElseGet(() -> estimatedPitch(panel, size));
  }

  Board repeat(Board board) {
    long perBoard = (long) board.placements().size() + board.fiducials().size();
    if (Math.max(perBoard, board.order().size()) * panel.boards() > Table.MAX_ROWS) {
      throw new BadInputException(
          "the panel would pass the limit of " + Table.MAX_ROWS + " placements or order rules");
    }
    requireApart(board);
    List<Placement> placements = new ArrayList<>();
    List<Fiducial> fiducials = new ArrayList<>();
    List<Precedence> order = new ArrayList<>();
    for (int number = 1; number <= panel.boards(); number++) {
      String suffix = "_" + number;
      for (Fiducial mark : board.fiducials()) {
        fiducials.add(new Fiducial(mark.ref() + suffix, onPanel(mark.position(), number)));
      }
      if (panel.skipped().contains(number)) {
        continue;
      }
      for (Placement one : board.placements()) {
        double angle = Orientation.normalise(one.rotation() + 90 * panel.quarterTurns(number));
        placements.add(
            new Placement(one.ref() + suffix, one.part(), onPanel(one.position(), number), angle));
      }
      for (Precedence rule : board.order()) {
        order.add(new Precedence(rule.before() + suffix, rule.after() + suffix));
      }
    }
    return new Board(board.name(), board.side(), placements, List.of(), order, fiducials);
  }

  /** A turned board keeps its lower left corner at the corner of its cell. */
  private Point onPanel(Point point, int board) {
    Point turned =
        switch (panel.quarterTurns(board)) {
          case 0 -> point;
          case 1 -> new Point(size.y() - point.y(), point.x());
          case 2 -> size.minus(point);
          default -> new Point(point.y(), size.x() - point.x());
        };
    int column = (board - 1) % panel.columns();
    int row = (board - 1) / panel.columns();
    return turned.plus(new Point(column * pitch.x(), row * pitch.y()));
  }

  /** Boards turned differently may interlock, so only equal ones can be said to overlap. */
  private void requireApart(Board board) {
    if (panel.hasMixedTurns()) {
      return;
    }
    List<Point> sites = board.placements().stream().map(p -> onPanel(p.position(), 1)).toList();
    Point span = Outline.around(sites).size();
    if ((panel.columns() > 1 && Math.abs(pitch.x()) <= span.x())
        || (panel.rows() > 1 && Math.abs(pitch.y()) <= span.y())) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the boards would overlap: their parts span %.1f x %.1f mm; --panel-pitch is the"
                  + " distance from one board's corner to the next, not the gap",
              span.x(),
              span.y()));
    }
  }

  private static Point estimatedPitch(Panel panel, Point size) {
    double width = 0;
    double height = 0;
    for (int board = 1; board <= panel.boards(); board++) {
      boolean sideways = panel.quarterTurns(board) % 2 == 1;
      width = Math.max(width, sideways ? size.y() : size.x());
      height = Math.max(height, sideways ? size.x() : size.y());
    }
    return new Point(width + ESTIMATED_GAP, height + ESTIMATED_GAP);
  }
}
