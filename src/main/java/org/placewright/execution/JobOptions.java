package org.placewright.execution;

import java.util.Optional;
import java.util.function.Function;
import org.placewright.machine.Feeder;

/**
 * How to run a job.
 *
 * @param retries further tries after a failed pick or a rejected part, before the feeder is given
 *     up
 * @param attended whether somebody refills feeders; if not, parts that no feeder can give are
 *     skipped
 * @param boardsByHand whether the job holds between boards until the operator resumes it
 */
public record JobOptions(
    int boards,
    int retries,
    boolean attended,
    boolean boardsByHand,
    Function<Feeder, Stock> stock,
    Optional<StartPoint> startPoint) {
  /** One new board, two retries, an operator at hand, and reels that are not counted. */
  public static final JobOptions DEFAULT =
      new JobOptions(1, 2, true, false, feeder -> Stock.UNKNOWN, Optional.empty());

  public JobOptions withBoards(int count) {
    return new JobOptions(count, retries, attended, boardsByHand, stock, startPoint);
  }

  public JobOptions withRetries(int count) {
    return new JobOptions(boards, count, attended, boardsByHand, stock, startPoint);
  }

  public JobOptions withAttended(boolean operatorAtHand) {
    return new JobOptions(boards, retries, operatorAtHand, boardsByHand, stock, startPoint);
  }

  public JobOptions withBoardsByHand(boolean byHand) {
    return new JobOptions(boards, retries, attended, byHand, stock, startPoint);
  }

  public JobOptions withStock(Function<Feeder, Stock> counts) {
    return new JobOptions(boards, retries, attended, boardsByHand, counts, startPoint);
  }

  public JobOptions from(StartPoint point) {
    return new JobOptions(boards, retries, attended, boardsByHand, stock, Optional.of(point));
  }
}
