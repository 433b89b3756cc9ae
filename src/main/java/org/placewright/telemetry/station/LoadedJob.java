package org.placewright.telemetry.station;

import java.util.List;
import java.util.stream.Stream;
import org.placewright.motion.Plan;

/**
 * A plan that is ready to go on a station.
 *
 * @param notes what the operator should know from reading and planning the board
 * @param fresh whether the operator has said that no unfinished board is on the table
 */
public record LoadedJob(Plan plan, List<String> notes, boolean fresh) {
  public LoadedJob {
    notes = List.copyOf(notes);
  }

  public LoadedJob(Plan plan, List<String> notes) {
    this(plan, notes, false);
  }

  public LoadedJob withFresh(boolean tableIsClear) {
    return new LoadedJob(plan, notes, tableIsClear);
  }

  LoadedJob withPlan(Plan other) {
    return new LoadedJob(other, notes, fresh);
  }

  LoadedJob withNotes(List<String> more) {
    return new LoadedJob(plan, Stream.concat(notes.stream(), more.stream()).toList(), fresh);
  }

  String name() {
    return plan.board().name();
  }
}
