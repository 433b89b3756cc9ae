package org.placewright.formats.loader;

import java.util.List;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.centroid.BottomAngle;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.centroid.Dialect;
import org.placewright.formats.centroid.Dialect.Negation;
import org.placewright.support.BadInputException;

/** Undoes a tool's conventions for the bottom side. */
final class Orientation {
  /** One reading of x must fit this much better than the other to be believed. */
  private static final double CLEAR_LEAD = 0.3;

  private static final double OVERHANG = 5;

  private final Dialect dialect;
  private final Optional<BottomAngle> chosenAngle;
  private final boolean chosenX;
  private final boolean bothSides;

  /** Positive when the bottom's x looks negated, negative when it does not, near 0 in doubt. */
  private final double negation;

  Orientation(Dialect dialect, List<Component> rows, BoardSettings settings) {
    this.dialect = dialect;
    this.chosenAngle = settings.bottomAngle();
    double[] bottom = xs(rows, Side.BOTTOM);
    this.chosenX = settings.bottomXNegated().isPresent();
    this.bothSides = bottom.length < rows.size();
    if (chosenX) {
      this.negation = settings.bottomXNegated().orElseThrow() ? 1 : -1;
    } else if (dialect.negation() == Negation.NEVER || bottom.length == 0) {
      this.negation = -1;
    } else {
      double[] board = boardRange(xs(rows, Side.TOP), settings);
      this.negation = shareWithin(bottom, -1, board) - shareWithin(bottom, 1, board);
    }
  }

  /** From 0 up to 360. */
  static double normalise(double degrees) {
    return (degrees % 360 + 360) % 360;
  }

  /** The row's position as seen from the top of the board. */
  Point fromTop(Component row) {
    Point at = row.position();
    return row.side() == Side.BOTTOM && isNegated() ? new Point(-at.x(), at.y()) : at;
  }

  /** The row's angle as seen by the machine, with the row's side up. */
  double onMachine(Component row) {
    BottomAngle rule = chosenAngle.orElse(dialect.bottomAngle());
    return row.side() == Side.TOP ? row.rotation() : rule.onMachine(row.rotation());
  }

  /** Before the bottom is planned: refuses real doubt, and notes what was assumed. */
  void confirmBottom(String file, List<String> notes) {
    boolean doubtful = Math.abs(negation) < CLEAR_LEAD;
    boolean often = dialect.negation() == Negation.OFTEN;
    if (!chosenX && (often ? doubtful : isNegated())) {
      throw new BadInputException(
          file
              + ": the bottom side's x may have been negated on export, which the file does not say and its"
              + " coordinates do not settle; add --bottom-x negated or --bottom-x same");
    }
    if (isNegated() && !chosenX) {
      notes.add("The bottom side's x is negated in the file; --bottom-x same overrides this.");
    } else if (!chosenX && (doubtful || (often && !bothSides))) {
      notes.add("The bottom side's x is taken as seen from the top; see --bottom-x.");
    }
    if (!dialect.angleIsKnown() && chosenAngle.isEmpty()) {
      notes.add(
          "Bottom angles are taken as seen from below, which this file does not state. Check a"
              + " polarised part; --bottom-angle changes the rule.");
    }
  }

  private boolean isNegated() {
    return negation >= CLEAR_LEAD;
  }

  /** Where the board lies in x: by the user's word, else as the top side does, else right of 0. */
  private static double[] boardRange(double[] top, BoardSettings settings) {
    if (settings.origin().isPresent()) {
      double left = settings.origin().get().x();
      return new double[] {left, left + settings.boardSize().map(Point::x).orElse(1e9)};
    }
    if (top.length == 0) {
      return new double[] {0, Double.POSITIVE_INFINITY};
    }
    double left = top[top.length / 20];
    double right = top[top.length - 1 - top.length / 20];
    if (left >= -OVERHANG && right > -left) {
      return new double[] {0, Double.POSITIVE_INFINITY};
    }
    if (right <= OVERHANG && right < -left) {
      return new double[] {Double.NEGATIVE_INFINITY, 0};
    }
    return new double[] {top[0] - OVERHANG, top[top.length - 1] + OVERHANG};
  }

  private static double shareWithin(double[] xs, int sign, double[] range) {
    int within = 0;
    for (double x : xs) {
      within += sign * x >= range[0] && sign * x <= range[1] ? 1 : 0;
    }
    return (double) within / xs.length;
  }

  private static double[] xs(List<Component> rows, Side side) {
    return rows.stream()
        .filter(row -> row.side() == side)
        .mapToDouble(row -> row.position().x())
        .sorted()
        .toArray();
  }
}
