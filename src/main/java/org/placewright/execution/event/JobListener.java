package org.placewright.execution.event;

/**
 * Hears a job's events in order, on the runner's thread; the machine waits meanwhile. A listener
 * that throws aborts the job before anything else moves.
 */
@FunctionalInterface
public interface JobListener {
  void on(Event event);

  /** False spares this listener the events of every single step, pick and place. */
  default boolean followsSteps() {
    return true;
  }
}
