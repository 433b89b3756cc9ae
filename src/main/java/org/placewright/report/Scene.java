package org.placewright.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.board.Fiducial;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.FeederUse;
import org.placewright.motion.Plan;
import org.placewright.motion.TripNumbers;

/**
 * All that the machine view draws while nothing moves, for the report and the dashboard alike.
 * Positions are machine millimetres, with every bank and the table at offset zero.
 *
 * @param spindles each spindle's position from the gantry
 * @param sites the placements, in the board's order
 */
public record Scene(
    String machine,
    String board,
    Point home,
    boolean revolver,
    List<Point> spindles,
    List<Rack> banks,
    List<Pockets> trays,
    List<Landmark> landmarks,
    List<Reel> feeders,
    List<Site> sites,
    List<Site> removals,
    List<Point> fiducials) {

  /** A feeder bank. */
  public record Rack(String name, Point firstSlot, double pitch, int slots) {}

  /** A tray. */
  public record Pockets(String name, List<Point> pockets) {}

  /** The camera, the nozzle changer or the discard bin. */
  public record Landmark(String name, Point at) {}

  /**
   * A loaded feeder or tray.
   *
   * @param slots how many it occupies
   * @param picks how many parts one board takes from it; zero for another job's feeder
   */
  public record Reel(String bank, int slot, int slots, String part, double tapeWidth, int picks) {}

  /** A part on the board; trips count from 1. */
  public record Site(
      String ref, String part, Point at, double rotation, double length, double width, int trip) {}

  public static Scene of(Plan plan) {
    Machine machine = plan.machine();
    Point origin = machine.table().origin();
    return new Scene(
        machine.name(),
        plan.board().name(),
        machine.gantry().home(),
        machine.head().kind() == Head.Kind.REVOLVER,
        machine.head().offsets(),
        machine.banks().stream().map(Scene::rack).toList(),
        machine.trays().stream().map(tray -> new Pockets(tray.name(), tray.pockets())).toList(),
        landmarks(machine),
        reels(plan),
        sites(plan, plan.board().placements(), Action.Kind.PLACE),
        sites(plan, plan.board().removals(), Action.Kind.LIFT),
        plan.board().fiducials().stream().map(Fiducial::position).map(origin::plus).toList());
  }

  private static Rack rack(Bank bank) {
    return new Rack(bank.name(), bank.firstSlot(), bank.pitch(), bank.slots());
  }

  private static List<Landmark> landmarks(Machine machine) {
    List<Landmark> landmarks = new ArrayList<>();
    machine.camera().ifPresent(camera -> landmarks.add(new Landmark("camera", camera.at())));
    machine.changer().ifPresent(changer -> landmarks.add(new Landmark("changer", changer.at())));
    machine.discard().ifPresent(bin -> landmarks.add(new Landmark("bin", bin.at())));
    return landmarks;
  }

  private static List<Reel> reels(Plan plan) {
    return FeederUse.of(plan).stream().map(Scene::reel).toList();
  }

  private static Reel reel(FeederUse use) {
    Feeder feeder = use.feeder();
    return new Reel(
        feeder.bank(),
        feeder.slot(),
        use.slots(),
        feeder.part().toString(),
        feeder.tapeWidth(),
        use.refs().size());
  }

  private static List<Site> sites(Plan plan, List<Placement> placements, Action.Kind visit) {
    int[] trips = TripNumbers.ofEachStep(plan);
    Map<String, Integer> tripByRef = new HashMap<>();
    for (int i = 0; i < trips.length; i++) {
      Action action = plan.steps().get(i).action();
      if (action.kind() == visit) {
        tripByRef.put(action.ref(), trips[i]);
      }
    }
    Point origin = plan.machine().table().origin();
    return placements.stream()
        .map(
            site ->
                new Site(
                    site.ref(),
                    site.part().id().toString(),
                    origin.plus(site.position()).rounded(),
                    site.rotation(),
                    site.part().length(),
                    site.part().width(),
                    tripByRef.getOrDefault(site.ref(), 0)))
        .toList();
  }
}
