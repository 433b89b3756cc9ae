package org.placewright.bridge.teach;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.placewright.board.Point;
import org.placewright.support.BadInputException;

/**
 * Where a board lies: turned, stretched evenly, then shifted.
 *
 * @param degrees anticlockwise
 * @param residual how far the worst mark is from where this puts it, in millimetres
 */
public record Alignment(Point shift, double degrees, double scale, double residual) {
  private static final double LEAST_SPREAD = 5;
  private static final double MOST_SCALE_ERROR = 0.005;
  private static final double MOST_RESIDUAL = 0.15;
  private static final double MOST_TURN_OF_TWO_MARKS = 100;

  /** A board that lies square at this origin. */
  public static Alignment at(Point origin) {
    return new Alignment(origin, 0, 1, 0);
  }

  /** The least-squares fit, unless it cannot be a real board. */
  public static Alignment fit(List<Mark> marks) {
    if (marks.size() < 2) {
      throw new BadInputException("Aligning a board takes two marks or more.");
    }
    Point boardCentre = centre(marks, Mark::board);
    Point machineCentre = centre(marks, Mark::machine);
    double along = 0;
    double across = 0;
    double spread = 0;
    for (Mark mark : marks) {
      Point from = mark.board().minus(boardCentre);
      Point to = mark.machine().minus(machineCentre);
      along += from.x() * to.x() + from.y() * to.y();
      across += from.x() * to.y() - from.y() * to.x();
      spread += from.x() * from.x() + from.y() * from.y();
    }
    if (2 * Math.sqrt(spread / marks.size()) < LEAST_SPREAD) {
      throw new BadInputException(
          "The marks are too close together to give the board's angle. Take opposite corners.");
    }
    double degrees = Math.toDegrees(Math.atan2(across, along));
    double scale = Math.hypot(along, across) / spread;
    Point shift =
        machineCentre.minus(new Alignment(Point.ZERO, degrees, scale, 0).toMachine(boardCentre));
    Alignment fit = new Alignment(shift, degrees, scale, 0);
    double residual = marks.stream().mapToDouble(fit::miss).max().orElseThrow();
    return new Alignment(shift, degrees, scale, residual).checked(marks);
  }

  public Point toMachine(Point onBoard) {
    return shift.plus(new Point(scale * onBoard.x(), scale * onBoard.y()).turned(degrees));
  }

  private double miss(Mark mark) {
    return toMachine(mark.board()).distanceTo(mark.machine());
  }

  private Alignment checked(List<Mark> marks) {
    if (!(Math.abs(scale - 1) <= MOST_SCALE_ERROR)) {
      throw refusal(
          "the marks make the board %.2f%% of its size, and %.1f%% off is the most. Check that they"
              + " are the right marks, that the right side is up, and the firmware's steps per mm",
          100 * scale, 100 * MOST_SCALE_ERROR);
    }
    if (residual > MOST_RESIDUAL) {
      throw refusal(
          "%s is %.2f mm from where the fit puts it, and %.2f mm is the most. Teach the marks"
              + " again, and check that the right side is up",
          Collections.max(marks, Comparator.comparingDouble(this::miss)).ref(),
          residual,
          MOST_RESIDUAL);
    }
    if (marks.size() == 2 && Math.abs(degrees) > MOST_TURN_OF_TWO_MARKS) {
      throw refusal(
          "the board would be turned by %.0f degrees, as if the two marks were swapped. If it does"
              + " lie like that, add a third mark",
          degrees);
    }
    return this;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static BadInputException refusal(String format, Object... values) {
    return new BadInputException(
        "Alignment refused: " + String.format(Locale.ROOT, format, values) + ".");
  }

  private static Point centre(List<Mark> marks, Function<Mark, Point> which) {
    return Point.mean(marks.stream().map(which).toList());
  }
}
