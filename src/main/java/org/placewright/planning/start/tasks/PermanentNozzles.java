package org.placewright.planning.start.tasks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.placewright.machine.Machine;

/** Chooses the nozzles of spindles that cannot change, so that every placement has a spindle. */
public final class PermanentNozzles {

  /** A placement needs this nozzle on one of these spindles. */
  public record Need(String nozzle, BitSet spindles) {}

  private final Machine machine;
  private final BitSet changing;
  private final Set<Need> needs = new LinkedHashSet<>();
  private final Map<String, Integer> uses = new LinkedHashMap<>();
  private final List<String> worn;

  private PermanentNozzles(Machine machine, List<Need> all) {
    this.machine = machine;
    changing = Reach.changing(machine);
    worn = new ArrayList<>(Collections.nCopies(machine.head().spindles(), ""));
    for (Need need : all) {
      needs.add(need);
      uses.merge(need.nozzle(), 1, Integer::sum);
    }
  }

  /** A nozzle for each spindle; empty text where the spindle can change or is of no use. */
  public static Optional<List<String>> meeting(Machine machine, List<Need> needs) {
    PermanentNozzles choice = new PermanentNozzles(machine, needs);
    if (!choice.cover()) {
      return Optional.empty();
    }
    choice.dressSpareSpindles();
    return Optional.of(List.copyOf(choice.worn));
  }

  public static Optional<List<String>> forTasks(Machine machine, List<Task> tasks) {
    return meeting(
        machine, tasks.stream().map(task -> new Need(task.nozzle(), task.spindles())).toList());
  }

  private boolean cover() {
    List<Need> unmet = needs.stream().filter(need -> !isMet(need)).toList();
    if (unmet.isEmpty()) {
      return true;
    }
    BitSet useful = new BitSet();
    unmet.forEach(need -> spare(need).forEach(useful::set));
    if (unmet.stream().map(Need::nozzle).distinct().count() > useful.cardinality()) {
      return false;
    }
    Need tightest = Collections.min(unmet, Comparator.comparingLong(need -> spare(need).count()));
    Set<List<Boolean>> triedAlike = new HashSet<>();
    for (int spindle : spare(tightest).toArray()) {
      if (inStock(tightest.nozzle())
          && triedAlike.add(unmet.stream().map(need -> need.spindles().get(spindle)).toList())) {
        worn.set(spindle - 1, tightest.nozzle());
        if (cover()) {
          return true;
        }
        worn.set(spindle - 1, "");
      }
    }
    return false;
  }

  /** Gives each spindle left over to the nozzle whose spindles have the most to do. */
  private void dressSpareSpindles() {
    for (int spindle = 1; spindle <= worn.size(); spindle++) {
      if (isSpare(spindle)) {
        List<String> busiestFirst = new ArrayList<>(uses.keySet());
        busiestFirst.sort(Comparator.comparingDouble(nozzle -> -load(nozzle)));
        dress(spindle, busiestFirst);
      }
    }
  }

  private void dress(int spindle, List<String> candidates) {
    for (String nozzle : candidates) {
      if (inStock(nozzle)) {
        worn.set(spindle - 1, nozzle);
        if (needs.stream().allMatch(this::isMet)) {
          return;
        }
        worn.set(spindle - 1, "");
      }
    }
  }

  private double load(String nozzle) {
    return uses.getOrDefault(nozzle, 0) / (Collections.frequency(worn, nozzle) + 0.01);
  }

  private boolean isMet(Need need) {
    return (need.spindles().intersects(changing) && inStock(need.nozzle()))
        || need.spindles().stream().anyMatch(s -> worn.get(s - 1).equals(need.nozzle()));
  }

  private IntStream spare(Need need) {
    return need.spindles().stream().filter(this::isSpare);
  }

  private boolean isSpare(int spindle) {
    return !changing.get(spindle) && worn.get(spindle - 1).isEmpty();
  }

  private boolean inStock(String nozzle) {
    return Collections.frequency(worn, nozzle) < machine.nozzlesAvailable(nozzle);
  }
}
