package org.placewright.bridge.teach;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.placewright.board.Board;
import org.placewright.board.Point;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;

/**
 * What has been measured on one machine. It outlives plans, and corrects them when they are run.
 *
 * @param slots by bank or tray, then by slot or pocket: where it is with its rack at zero
 * @param heights by the names in {@link #SURFACES}
 * @param boards each board's marks, by {@link #key}
 */
public record Taught(
    Map<String, Map<Integer, Point>> slots,
    Map<String, Double> heights,
    Map<String, List<Mark>> boards) {
  public static final Taught NOTHING = new Taught(Map.of(), Map.of(), Map.of());
  public static final List<String> SURFACES = List.of("board", "feeder", "tray");

  public static String key(Board board) {
    return board.name() + " (" + Spelling.of(board.side()) + ")";
  }

  public Taught withSlot(String source, int slot, Point at) {
    Map<Integer, Point> row = with(slots.getOrDefault(source, Map.of()), slot, at);
    return new Taught(with(slots, source, row), heights, boards);
  }

  public Taught withHeight(String surface, double height) {
    return new Taught(slots, with(heights, surface, height), boards);
  }

  public Taught withMarks(Board board, List<Mark> marks) {
    return new Taught(slots, heights, with(boards, key(board), List.copyOf(marks)));
  }

  /** Nothing if the board has not been aligned; refused if that was for other coordinates. */
  public Optional<Alignment> alignment(Board board) {
    List<Mark> marks = boards.get(key(board));
    if (marks == null) {
      return Optional.empty();
    }
    Map<String, Point> landmarks = Landmarks.of(board);
    // A mark on a part that this plan leaves out says nothing, but two must bear the board out.
    List<Mark> known = marks.stream().filter(mark -> landmarks.containsKey(mark.ref())).toList();
    boolean moved =
        known.stream()
            .anyMatch(m -> landmarks.getOrDefault(m.ref(), m.board()).distanceTo(m.board()) > 1e-3);
    if (moved || known.size() < 2) {
      throw new BadInputException(
          key(board)
              + " was aligned with marks that this plan does not have in the same places. Align it"
              + " again with 'placewright rig align'.");
    }
    return Optional.of(Alignment.fit(marks));
  }

  private static <K extends Comparable<K>, V> Map<K, V> with(Map<K, V> map, K key, V value) {
    Map<K, V> copy = new TreeMap<>(map);
    copy.put(key, value);
    return Collections.unmodifiableMap(copy);
  }
}
