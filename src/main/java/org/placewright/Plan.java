package org.placewright;

import java.nio.file.Path;
import java.util.List;
import org.placewright.formats.plan.LoadingList;
import org.placewright.formats.plan.PlanFile;

/** One board's checked cycle on one machine. Its file has every step. */
public final class Plan {
  final org.placewright.motion.Plan model;
  private final List<String> notes;

  Plan(org.placewright.motion.Plan model, List<String> notes) {
    this.model = model;
    this.notes = List.copyOf(notes);
  }

  /** Seconds from leaving home to parking there, without board transfer. */
  public double cycleTime() {
    return model.cycleTime();
  }

  /** What to load, by bank and slot. */
  public List<Feeder> feeders() {
    return LoadingList.of(model).stream().map(entry -> new Feeder(entry.feeder())).toList();
  }

  /** What each spindle wears at the start and at the end; empty text for a bare one. */
  public List<String> nozzles() {
    return model.setup().nozzles();
  }

  /** What was left out or assumed, in sentences for the user. A plan read from a file has none. */
  public List<String> notes() {
    return notes;
  }

  /** Writes the plan file that the commands and {@link Placewright#readPlan} take, atomically. */
  public void write(Path file) {
    PlacewrightException.translating(
        () -> {
          PlanFile.write(file, model);
          return file;
        });
  }
}
