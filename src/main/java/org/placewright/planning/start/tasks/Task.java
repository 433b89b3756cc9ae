package org.placewright.planning.start.tasks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;

/**
 * A placement with the place that its part comes from.
 *
 * @param id its index in the board's placements
 * @param site where it lies on the machine while the table's offset is zero
 * @param spindles those that reach its source, the camera and its site
 */
public record Task(int id, Placement placement, Point site, Source source, BitSet spindles) {

  public String ref() {
    return placement.ref();
  }

  public String nozzle() {
    return placement.part().nozzle();
  }

  /** One task for each placement, in board order. The feeders must be able to supply them all. */
  public static List<Task> of(Board board, Machine machine, List<Feeder> feeders) {
    Map<String, Source> sources = new HashMap<>();
    PartSupply.byPart(board)
        .forEach(
            (part, placements) ->
                sources.putAll(new PartSupply(machine, placements, feeders).sourcesByRef()));
    List<Task> tasks = new ArrayList<>();
    for (Placement placement : board.placements()) {
      Source source = Objects.requireNonNull(sources.get(placement.ref()));
      BitSet spindles = Reach.both(Reach.placing(machine, placement), source.spindles());
      tasks.add(
          new Task(tasks.size(), placement, Reach.site(machine, placement), source, spindles));
    }
    return tasks;
  }

  /** Largest first. */
  public static List<List<Task>> groups(List<Task> tasks, Function<Task, Object> key) {
    Map<Object, List<Task>> groups = new LinkedHashMap<>();
    tasks.forEach(
        task -> groups.computeIfAbsent(key.apply(task), k -> new ArrayList<>()).add(task));
    return groups.values().stream().sorted(Comparator.comparingInt(g -> -g.size())).toList();
  }
}
