package org.placewright.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.placewright.bridge.RigSession;
import org.placewright.bridge.settings.Feeding;
import org.placewright.bridge.settings.Gcode;
import org.placewright.bridge.virtual.Inspection;
import org.placewright.execution.JobStatus;
import org.placewright.execution.StartPoint;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.JobListener;
import org.placewright.execution.event.State;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.formats.yaml.Trees;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;
import org.placewright.support.Wording;

/** What {@code run} says before a job and after it. */
final class RunReport implements JobListener {
  private final Plan plan;
  private final RigSession session;
  private final double speed;
  private final boolean dryRun;
  private final Optional<StartPoint> resumed;
  private final double estimate;
  private volatile double boardBegan = Double.NaN;
  private volatile double cycleTime = Double.NaN;

  RunReport(Plan plan, RigSession session, double speed, boolean dryRun) {
    this.plan = plan;
    this.session = session;
    this.speed = speed;
    this.dryRun = dryRun;
    resumed = session.jobOptions().startPoint();
    estimate = session.seconds(speed);
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.BoardStarted) {
      boardBegan = event.time();
    } else if (event instanceof Event.BoardDone) {
      cycleTime = event.time() - boardBegan;
    }
  }

  void brief(PrintWriter err, boolean withLoading) {
    err.printf(
        Locale.ROOT,
        "%s on %s, %s: %d parts in about %s at %.0f%% speed%s%n",
        plan.board().name(),
        plan.machine().name(),
        session.firmware(),
        plan.board().placements().size(),
        Wording.duration(estimate),
        100 * speed,
        dryRun ? ", as a dry run" : "");
    resumed.ifPresent(
        point ->
            err.println(
                "Resuming with "
                    + point.placed().size()
                    + " placed. The board must not have moved; take any dropped part off it."));
    if (withLoading && !dryRun) {
      printLoading(err);
    }
    session.notes().forEach(err::println);
  }

  private void printLoading(PrintWriter err) {
    List<String> nozzles = resumed.map(StartPoint::nozzles).orElse(plan.setup().nozzles());
    TextTable table = new TextTable("Where", "What", ">Feed, mm");
    for (int i = 0; i < nozzles.size(); i++) {
      table.row("spindle " + (i + 1), nozzles.get(i).isEmpty() ? "no nozzle" : nozzles.get(i), "");
    }
    Feeding feeding = RigProfiles.settings(plan.machine()).feeding();
    for (Feeder feeder : plan.setup().feeders()) {
      boolean reel = plan.machine().bank(feeder.bank()).isPresent();
      boolean driven = reel && feeding.kind() != Feeding.Kind.AUTOMATIC;
      table.row(
          feeder.bank() + (reel ? " " + feeder.slot() : ""),
          feeder.part(),
          driven ? Gcode.number(feeding.pitch(feeder)) : "");
    }
    table.print(err);
  }

  void conclude(JobStatus status, PrintWriter out, PrintWriter err, boolean json) {
    Optional<String> fault = status.abortCause();
    if (json) {
      JsonOption.print(out, tree(status, fault));
    } else {
      printSummary(status, out);
    }
    fault.ifPresent(text -> err.println("error: " + text));
    if (status.state() != State.COMPLETE && !dryRun && !Double.isNaN(boardBegan)) {
      err.println("To go on with this board, run the same command with --resume.");
    }
    out.flush();
    err.flush();
  }

  private void printSummary(JobStatus status, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%s: %s %d of %d parts in %s%n",
        status.state().label(),
        dryRun ? "visited" : "placed",
        status.placed(),
        status.total(),
        Wording.duration(status.elapsed()));
    if (!status.board().skipped().isEmpty()) {
      out.println("Left off the board: " + String.join(" ", status.board().skipped()));
    }
    session
        .inspection()
        .filter(seen -> !dryRun)
        .ifPresent(
            seen -> {
              out.printf(
                  Locale.ROOT,
                  "By its G-code, %d parts landed, the worst %.3f mm and %.2f degrees off%s%n",
                  seen.landings().size(),
                  seen.worstOffset(),
                  seen.worstAngle(),
                  seen.dropped() == 0 ? "" : "; " + seen.dropped() + " dropped");
              seen.complaints().forEach(out::println);
            });
  }

  private Map<String, Object> tree(JobStatus status, Optional<String> fault) {
    Map<String, Object> tree =
        Trees.map("state", status.state().label(), "placed", dryRun ? 0 : status.placed());
    if (dryRun) {
      tree.put("visited", status.placed());
    }
    tree.putAll(Trees.map("total", status.total(), "skipped", status.skipped()));
    tree.put("skippedRefs", status.board().skipped());
    tree.putAll(Trees.map("retries", status.retries(), "firmware", session.firmware()));
    tree.putAll(
        Trees.map("estimate", estimate, "cycleTime", cycleTime, "elapsed", status.elapsed()));
    fault.ifPresent(text -> tree.put("error", text));
    session.inspection().ifPresent(seen -> tree.put("virtual", tree(seen)));
    return tree;
  }

  private static Map<String, Object> tree(Inspection seen) {
    Map<String, Object> tree =
        Trees.map("landed", seen.landings().size(), "dropped", seen.dropped());
    tree.putAll(Trees.map("worstOffset", seen.worstOffset(), "worstAngle", seen.worstAngle()));
    tree.put("complaints", seen.complaints());
    return tree;
  }
}
