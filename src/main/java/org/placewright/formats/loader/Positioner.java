package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Side;

/** Lays one side of a board on the table: mirrored, shifted and repeated as need be. */
final class Positioner {
  /** Between the outermost part and the guessed edge of a shifted board. */
  private static final double MARGIN = 5;

  private final Board fromTop;
  private final Outline parts;
  private final BoardSettings settings;
  private final Optional<Point> size;

  /**
   * Prepares to position a side.
   *
   * @param fromTop with positions in the file's coordinates, seen from the top
   * @param parts around the rows of both sides, so that both get the same outline
   */
  Positioner(Board fromTop, Outline parts, BoardSettings settings, Optional<Point> statedSize) {
    this.fromTop = fromTop;
    this.parts = parts;
    this.settings = settings;
    this.size = settings.boardSize().or(() -> statedSize);
  }

  /**
   * Shifts the board only if it cannot lie on the table as written, and that helps.
   *
   * @param prepared whether the file was written for a machine, so that only reach counts
   */
  LoadedBoard position(
      Predicate<Point> reachable, boolean prepared, String summary, List<String> earlierNotes) {
    List<String> notes = new ArrayList<>(earlierNotes);
    if (settings.sameOutlineAs().isPresent()) {
      Outline given = settings.sameOutlineAs().get();
      return new LoadedBoard(
          lay(given).withLayoutGuessed(isLayoutGuessed(false)), summary, notes, given);
    }
    Outline outline = outlineFrom(settings.origin().orElse(Point.ZERO));
    Board board = lay(outline);
    boolean shifted = false;
    if (settings.origin().isEmpty()) {
      boolean offTable = !prepared && isOffTable(outline);
      if (offTable || !all(board, reachable)) {
        Outline tight = outlineFrom(guessedCorner());
        Board moved = lay(tight);
        shifted = offTable || all(moved, reachable);
        outline = shifted ? tight : outline;
        board = shifted ? moved : board;
      }
    }
    notes.addAll(guesses(outline, shifted));
    return new LoadedBoard(
        board.withLayoutGuessed(isLayoutGuessed(shifted)), summary, notes, outline);
  }

  /** Any other guess moves all parts alike, and so is undone when the board is aligned. */
  private boolean isLayoutGuessed(boolean shifted) {
    return settings
        .panel()
        .filter(panel -> panel.boards() > 1)
        .filter(
            panel ->
                panel.pitch().isEmpty() || (panel.hasMixedTurns() && (shifted || size.isEmpty())))
        .isPresent();
  }

  private boolean isOffTable(Outline outline) {
    Point least = parts.corner();
    // A pitch guessed from a corner far from the parts would strew the boards over the table.
    boolean farFromCorner =
        settings.panel().isPresent()
            && size.isEmpty()
            && settings.panel().get().pitch().isEmpty()
            && Math.max(least.x(), least.y()) > 2 * Lister.OVERHANG;
    return Math.min(least.x(), least.y()) < -Lister.OVERHANG
        || farFromCorner
        || (size.isPresent() && !outline.contains(parts.farCorner(), Lister.OVERHANG));
  }

  private List<String> guesses(Outline outline, boolean shifted) {
    List<String> guesses = new ArrayList<>();
    if (shifted) {
      guesses.add(
          format(
              "The coordinates cannot lie on the table, so they are shifted for an estimate, as by"
                  + " --origin %.3f,%.3f. Give the board's real corner before placing parts.",
              outline.corner()));
    }
    boolean turned =
        settings.panel().stream().flatMap(p -> p.rotations().stream()).anyMatch(a -> a % 360 != 0);
    if (size.isEmpty() && (fromTop.side() == Side.BOTTOM || turned)) {
      guesses.add(
          format(
              "The board is turned as if it were %.1f x %.1f mm, for an estimate. Give"
                  + " --board-size before placing parts.",
              outline.size()));
    }
    if (settings.panel().isPresent() && settings.panel().get().pitch().isEmpty()) {
      guesses.add(
          "The panel's boards are set 2 mm apart, for an estimate. Give --panel-pitch before"
              + " placing parts.");
    }
    return guesses;
  }

  /** Centres the parts on a board of known size, or leaves a margin around them. */
  private Point guessedCorner() {
    Point spare = size.map(known -> known.minus(parts.size())).orElse(Point.ZERO);
    return parts
        .corner()
        .minus(
            size.isPresent()
                ? new Point(Math.max(0, spare.x() / 2), Math.max(0, spare.y() / 2))
                : new Point(MARGIN, MARGIN));
  }

  /** Without a stated size, the far margins are taken to equal the near ones. */
  private Outline outlineFrom(Point corner) {
    Point near = parts.corner().minus(corner);
    Point far = parts.farCorner().minus(corner);
    return new Outline(corner, size.orElse(far.plus(near)));
  }

  private Board lay(Outline outline) {
    List<Placement> placements = new ArrayList<>(fromTop.placements().size());
    for (Placement one : fromTop.placements()) {
      placements.add(
          new Placement(one.ref(), one.part(), onTable(one.position(), outline), one.rotation()));
    }
    List<Fiducial> fiducials =
        fromTop.fiducials().stream()
            .map(mark -> new Fiducial(mark.ref(), onTable(mark.position(), outline)))
            .toList();
    Board single =
        new Board(
            fromTop.name(), fromTop.side(), placements, List.of(), fromTop.order(), fiducials);
    return settings
        .panel()
        .map(panel -> new PanelLayout(panel, outline.size()).repeat(single))
        .orElse(single);
  }

  /** The bottom side is up once the board is turned over from left to right, in the same place. */
  private Point onTable(Point point, Outline outline) {
    Point at = point.minus(outline.corner());
    return fromTop.side() == Side.TOP ? at : new Point(outline.size().x() - at.x(), at.y());
  }

  private static boolean all(Board board, Predicate<Point> test) {
    return board.placements().stream().map(Placement::position).allMatch(test);
  }

  private static String format(String pattern, Point point) {
    return String.format(Locale.ROOT, pattern, point.x(), point.y());
  }
}
