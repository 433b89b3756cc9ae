package org.placewright.planning.search;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which nozzles the head wears, and for how many trips.
 *
 * @param stages in order; after the last, the head changes back to the first
 */
record NozzlePlan(List<Stage> stages) {
  /**
   * @param nozzles by spindle
   */
  record Stage(List<Integer> nozzles, int trips) {}

  int trips() {
    return stages.stream().mapToInt(Stage::trips).sum();
  }

  int changes() {
    int changes = 0;
    for (int stage = 0; stage < stages.size(); stage++) {
      List<Integer> worn = stages.get(stage).nozzles();
      List<Integer> next = stages.get((stage + 1) % stages.size()).nozzles();
      changes +=
          (int)
              IntStream.range(0, worn.size())
                  .filter(spindle -> !worn.get(spindle).equals(next.get(spindle)))
                  .count();
    }
    return changes;
  }

  /** The most spindles that wear a nozzle at once. */
  int mostWorn(int nozzle) {
    return stages.stream()
        .mapToInt(stage -> Collections.frequency(stage.nozzles(), nozzle))
        .max()
        .orElse(0);
  }

  /** What mostly decides the overhead. */
  List<Integer> shape() {
    return List.of(trips(), changes(), changerVisits());
  }

  int changerVisits() {
    return stages.size() == 1 ? 0 : stages.size();
  }

  /** The same plan with spindle {@code i} doing what spindle {@code roles[i]} did. */
  NozzlePlan permuted(List<Integer> roles) {
    return new NozzlePlan(
        stages.stream()
            .map(
                stage ->
                    new Stage(roles.stream().map(stage.nozzles()::get).toList(), stage.trips()))
            .toList());
  }
}
