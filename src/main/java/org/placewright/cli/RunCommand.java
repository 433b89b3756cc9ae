package org.placewright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.placewright.bridge.RigOptions;
import org.placewright.bridge.RigSession;
import org.placewright.bridge.console.Terminal;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.execution.JobRunner;
import org.placewright.execution.JobStatus;
import org.placewright.execution.event.State;
import org.placewright.execution.journal.Journal;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.rig.Rigs;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;
import org.placewright.support.EmergencyStop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code placewright run}. */
@Command(
    name = "run",
    description = {
      "Place a board on a rig, real or virtual.",
      "The plan is checked against the rig's limits, then the rig is homed. A real one needs"
          + " 'placewright rig align' first. Ctrl-C stops all motion at once. There is no camera"
          + " vision: where parts need it, use 'placewright export --to openpnp'."
    },
    footer = {
      "",
      "Examples:",
      "  placewright run plan.json --port virtual --time-scale 20",
      "  placewright run plan.json --port /dev/ttyACM0 --dry-run --speed 25%%",
      "  placewright run plan.json --port /dev/ttyACM0 --resume",
      "  placewright run plan.json --port virtual --faults drop=0.02,vanish=60"
    })
@SuppressWarnings("NullAway.Init")
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "PLAN", description = "A plan file for a machine with a rig section.")
  Path planFile;

  @Mixin PortOptions port = new PortOptions();

  @Option(names = "--dry-run", description = "Travel the job at safe height, with no vacuum.")
  boolean dryRun;

  @Option(
      names = "--speed",
      paramLabel = "SHARE",
      description = "Of full speed, as 25%% or 0.25. Default: 100%%.")
  String speed = "100%";

  @Option(names = "--resume", description = "Go on with the board that the journal has.")
  boolean resume;

  @Option(names = "--new-board", description = "Forget the journal's unfinished board.")
  boolean newBoard;

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description = "The board's progress. Default: PLAN.journal.")
  @Nullable Path journal;

  @Option(names = "--yes", description = "Start without asking whether all is ready.")
  boolean yes;

  @Option(
      names = "--faults",
      paramLabel = "NAME=N",
      split = ",",
      description =
          "For the virtual rig: corrupt, drop, delay (shares of lines), mispick (share of picks),"
              + " restart, vanish (seconds).")
  Map<String, Double> faults = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", description = "Seed for the faults. Default: 1.")
  long seed = 1;

  @Mixin JsonOption json;

  @Override
  public Integer call() {
    double share = share();
    RigOptions options = options();
    Plan plan = PlanFile.read(planFile);
    return PortOptions.explaining(
        () -> {
          try (RigSession session = Rigs.open(plan, options)) {
            return run(plan, session, share);
          }
        });
  }

  private int run(Plan plan, RigSession session, double share) {
    Terminal terminal = PortOptions.terminal(spec);
    RunReport report = new RunReport(plan, session, share, dryRun);
    report.brief(terminal.out(), !port.isVirtual());
    if (!port.isVirtual() && !yes) {
      String question = "The machine will home and move. Is it loaded like this, and clear?";
      if (!terminal.choose(question, "yes", "no").orElse("no").equals("yes")) {
        throw new IllegalStateException("Not started. Answer yes, or add --yes.");
      }
    }
    JobRunner runner = session.runner(session.jobOptions().withAttended(!port.isVirtual()));
    runner.addListener(report);
    runner.setSpeed(share);
    return EmergencyStop.around(
        runner::abort,
        () -> {
          JobStatus status = new Attendant(runner, terminal, port.isVirtual()).run();
          report.conclude(status, spec.commandLine().getOut(), terminal.out(), json.wanted);
          if (status.state() == State.COMPLETE && port.isVirtual() && journal == null && !dryRun) {
            session.deleteJournal();
          }
          return status.state() == State.COMPLETE ? 0 : 1;
        });
  }

  private RigOptions options() {
    RigOptions options = port.options().withDryRun(dryRun).withMishaps(Mishaps.of(faults, seed));
    if (!faults.isEmpty() && !port.isVirtual()) {
      throw new BadInputException("--faults is for --port virtual. Leave it out.");
    }
    if (resume && (newBoard || dryRun)) {
      throw new BadInputException(
          "--resume goes with neither --new-board nor --dry-run. Give one of them.");
    }
    Path usual = Path.of(planFile + (port.isVirtual() ? ".virtual.journal" : ".journal"));
    // Nothing is at stake on the virtual rig, so its usual journal never stands in the way.
    boolean scratch = port.isVirtual() && journal == null && !resume;
    if (scratch && !Journal.isAvailable(usual)) {
      return options;
    }
    RigOptions.Start fresh =
        newBoard || scratch ? RigOptions.Start.NEW_BOARD : RigOptions.Start.CAUTIOUS;
    return options
        .withJournal(journal == null ? usual : journal)
        .withStart(resume ? RigOptions.Start.RESUME : fresh);
  }

  private double share() {
    Matcher given =
        Pattern.compile("(\\d*\\.?\\d+) ?(%?)").matcher(speed.strip().replace(',', '.'));
    double number = given.matches() ? Double.parseDouble(given.group(1)) : 0;
    double share = number > 1 || speed.contains("%") ? number / 100 : number;
    if (share < 0.01 || share > 1) {
      throw new BadInputException("--speed goes from 1% to 100%, and '" + speed + "' does not.");
    }
    return share;
  }
}
