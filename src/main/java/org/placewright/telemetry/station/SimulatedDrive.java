package org.placewright.telemetry.station;

import org.placewright.execution.JobRunner;
import org.placewright.motion.Plan;
import org.placewright.simulation.PacedRig;
import org.placewright.simulation.Scenario;

/**
 * The simulator, in real or scaled time. The scenario gives its faults and reels; refills are the
 * operator's.
 *
 * @param boards in a batch, unless a start names another number
 */
public record SimulatedDrive(Scenario scenario, int boards, long seed, double timeScale)
    implements Drive {
  @Override
  public String kind() {
    return "simulated";
  }

  @Override
  public Mount mount(LoadedJob job) {
    Plan plan = job.plan();
    PacedRig rig = new PacedRig(plan, scenario, seed, timeScale);
    return new Mount(
        job, new JobRunner(plan, rig, scenario.jobOptions(plan).withBoards(boards)), () -> {});
  }
}
