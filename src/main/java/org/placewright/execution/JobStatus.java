package org.placewright.execution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.State;
import org.placewright.motion.MachineState;

/**
 * A job at one moment. Counts are over all its boards, and times are seconds on the rig's clock.
 *
 * @param total the placements of all boards
 * @param retries picks that were made again after a mispick
 * @param progress from 0 to 1, by planned time
 * @param board what has become of each part of the board now on the table
 * @param feeders in the order of the set-up
 */
public record JobStatus(
    State state,
    int boardsDone,
    int boards,
    long placed,
    long skipped,
    long total,
    long retries,
    double progress,
    double elapsed,
    double secondsLeft,
    double partsPerHour,
    double speed,
    Map<Loss, Double> lost,
    BoardStatus board,
    MachineState machine,
    List<FeederStatus> feeders,
    List<Alarm> alarms) {

  /** The references placed and skipped so far, each in the order in which that happened. */
  public record BoardStatus(List<String> placed, List<String> skipped) {}

  public Oee oee() {
    return Oee.of(elapsed, lost);
  }

  /** The question that the job waits on, if any. */
  public Optional<Alarm> question() {
    return alarms.stream().filter(alarm -> alarm.kind() == Alarm.Kind.QUESTION).findFirst();
  }

  /** Why the job was aborted, with the remedy. */
  public Optional<String> abortCause() {
    return alarms.stream()
        .filter(alarm -> alarm.kind() == Alarm.Kind.ABORTED)
        .map(alarm -> alarm.message() + " " + alarm.remedy())
        .findFirst();
  }

  JobStatus in(State other) {
    return new JobStatus(
        other,
        boardsDone,
        boards,
        placed,
        skipped,
        total,
        retries,
        progress,
        elapsed,
        secondsLeft,
        partsPerHour,
        speed,
        lost,
        board,
        machine,
        feeders,
        alarms);
  }
}
