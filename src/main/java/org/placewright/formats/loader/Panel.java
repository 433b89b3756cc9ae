package org.placewright.formats.loader;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.placewright.board.Point;
import org.placewright.support.BadInputException;

/**
 * A grid of copies of a board as it lies on the machine. Boards count from 1 at the lower left,
 * along each row.
 *
 * @param pitch from one board's corner to the next; empty to estimate it
 * @param rotations quarter turns in degrees, anticlockwise: none, one for all, or one for each
 * @param skipped the boards that get no parts
 */
public record Panel(
    int columns, int rows, Optional<Point> pitch, List<Integer> rotations, Set<Integer> skipped) {
  private static final int MOST_BOARDS = 10_000;

  public Panel {
    rotations = List.copyOf(rotations);
    skipped = Set.copyOf(skipped);
    long boards = (long) columns * rows;
    if (columns < 1 || rows < 1 || boards > MOST_BOARDS) {
      throw new BadInputException("--panel needs from 1 to " + MOST_BOARDS + " boards, as in 3x2");
    }
    if (rotations.size() > 1 && rotations.size() != boards) {
      throw new BadInputException(
          "--panel-rotation needs one angle, or one for each of the " + boards + " boards");
    }
    if (rotations.stream().anyMatch(angle -> angle % 90 != 0)) {
      throw new BadInputException("--panel-rotation takes 0, 90, 180 or 270");
    }
    if (skipped.stream().anyMatch(board -> board < 1 || board > boards)) {
      throw new BadInputException("--panel-skip takes board numbers from 1 to " + boards);
    }
    if (skipped.size() == boards) {
      throw new BadInputException("--panel-skip leaves no board to place");
    }
  }

  int boards() {
    return columns * rows;
  }

  boolean hasMixedTurns() {
    return IntStream.rangeClosed(1, boards()).map(this::quarterTurns).distinct().count() > 1;
  }

  /** From 0 to 3. */
  int quarterTurns(int board) {
    int degrees = rotations.isEmpty() ? 0 : rotations.get((board - 1) % rotations.size());
    return Math.floorMod(degrees / 90, 4);
  }
}
