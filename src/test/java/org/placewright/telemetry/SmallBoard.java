package org.placewright.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.text.InputFile;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.support.Budget;

/** Six parts from two reels: four 10k resistors and two capacitors. */
public final class SmallBoard {
  public static final Machine MACHINE = MachineProfiles.bundled("desktop-2");
  public static final int PARTS = 6;
  public static final String CSV =
      """
      Ref,Val,Package,PosX,PosY,Rot,Side
      R1,10k,R_0603_1608Metric,10,10,0,top
      R2,10k,R_0603_1608Metric,20,10,90,top
      R3,10k,R_0603_1608Metric,30,10,0,top
      R4,10k,R_0603_1608Metric,40,10,0,top
      C1,100n,C_0603_1608Metric,10,20,0,top
      C2,100n,C_0603_1608Metric,20,20,180,top
      """;

  private SmallBoard() {}

  public static Plan plan() {
    return plan(MACHINE);
  }

  public static Plan plan(Machine machine) {
    InputFile file = InputFile.of("small.csv", CSV.getBytes(UTF_8));
    return Planner.plan(
            BoardLoader.load(file, BoardSettings.DEFAULTS, machine).board(),
            machine,
            PlanOptions.search(Budget.ofIterations(500), 1).withThreads(1))
        .plan();
  }
}
