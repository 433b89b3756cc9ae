package org.placewright.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.yaml.Documents;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.planning.start.Baseline;

/** Small jobs for the bundled rigs. */
public final class RigJobs {
  public static final List<String> RIGS = List.of("lumenpnp-v4", "grbl-1", "revolver-rig");

  private static final Map<String, Machine> MACHINES = new ConcurrentHashMap<>();

  private RigJobs() {}

  public static Machine machine(String name) {
    return MACHINES.computeIfAbsent(name, MachineProfiles::bundled);
  }

  /** A bundled profile with one piece of its text replaced. */
  public static Machine edited(String name, String old, String replacement) {
    String text = MachineProfiles.text(name);
    assertThat(text).contains(old);
    return MachineProfiles.read(Documents.parse("rig.yaml", text.replace(old, replacement)));
  }

  /** Parts of four kinds, three nozzles and three heights, 6 mm apart and at any angle. */
  public static Board board(long seed, int count) {
    List<Part> parts =
        List.of(
            Part.plain("10k", "R_0402", "small", 8),
            Part.plain("100n", "C_0603", "small", 8),
            new Part(new PartId("BSS138", "SOT-23"), "medium", 8, 1.1, 3, 1.4, 1),
            new Part(new PartId("47u", "CP_5x5"), "large", 12, 5.4, 5, 5, 0.6));
    SplittableRandom random = new SplittableRandom(seed);
    List<Placement> placements = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point site =
          new Point(5 + 7 * (i % 9) + random.nextDouble(), 5 + 7 * (i / 9) + random.nextDouble());
      Part part = parts.get(i % 7 % parts.size());
      placements.add(new Placement("P" + (i + 1), part, site, random.nextDouble(360)));
    }
    List<Fiducial> fiducials =
        List.of(new Fiducial("FID1", new Point(1, 2)), new Fiducial("FID2", new Point(70, 41)));
    return new Board("sample", Side.TOP, placements, List.of(), List.of(), fiducials);
  }

  public static Plan plan(Machine machine, Board board) {
    return Scheduler.greedy(machine, board, Baseline.sequence(board, machine));
  }

  public static Plan plan(String rig, int count) {
    return plan(machine(rig), board(1, count));
  }
}
