package org.placewright.bridge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.moves.Rehearsal;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Taught;
import org.placewright.bridge.virtual.Inspection;
import org.placewright.bridge.virtual.VirtualRig;
import org.placewright.execution.Job;
import org.placewright.execution.JobOptions;
import org.placewright.execution.JobRunner;
import org.placewright.execution.event.JobListener;
import org.placewright.execution.journal.Journal;
import org.placewright.execution.rig.Rig;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

/**
 * A plan and a connected rig that has passed every check that needs no motion. The job runner's
 * start homes it.
 */
public final class RigSession implements AutoCloseable {
  private final Plan plan;
  private final Layout layout;
  private final Controller controller;
  private final Optional<VirtualRig> virtual;
  private final Optional<Journal> journal;
  private final boolean dryRun;
  private final Rig rig;
  private final Rehearsal rehearsal;
  private final ProfileComparison comparison;

  private RigSession(
      Plan plan,
      Layout layout,
      Controller controller,
      Optional<VirtualRig> virtual,
      Optional<Journal> journal,
      boolean dryRun) {
    this.plan = plan;
    this.layout = layout;
    this.controller = controller;
    this.virtual = virtual;
    this.journal = journal;
    this.dryRun = dryRun;
    comparison = controller.connect();
    rehearsal = new Rehearsal(plan, controller.settings(), layout);
    rehearsal.seconds(1, false);
    GcodeRig.Mode wet = virtual.isPresent() ? GcodeRig.Mode.UNATTENDED : GcodeRig.Mode.ATTENDED;
    rig =
        new GcodeRig(
            plan,
            layout,
            controller,
            dryRun ? GcodeRig.Mode.DRY : wet,
            journal.map(Journal::unfedFeeders).orElse(Set.of()),
            this::beginBoard);
  }

  /** Refuses a real rig whose board has not been aligned. */
  public static RigSession open(
      Plan plan, RigSettings settings, Taught taught, RigOptions options) {
    if (!options.isVirtual()) {
      plan.board().checkPlaceable();
    }
    Layout layout = Layout.of(plan, settings, taught);
    if (!options.isVirtual() && taught.alignment(plan.board()).isEmpty()) {
      throw new BadInputException(
          Taught.key(plan.board())
              + " has not been aligned on this machine, and nothing moves before that. Run"
              + " 'placewright rig align' with this plan, or name the file of taught positions"
              + " with --taught.");
    }
    // Before the port is opened, which alone restarts some controllers.
    new Rehearsal(plan, settings, layout).seconds(1, false);
    if (!options.isVirtual()) {
      Controller controller = Controller.on(plan.machine(), settings, options);
      return open(plan, layout, controller, Optional.empty(), options);
    }
    RigClock clock = new RigClock(options.timeScale());
    VirtualRig virtual = new VirtualRig(plan, settings, layout, options.mishaps(), clock);
    Controller controller = new Controller(plan.machine(), settings, virtual::plugIn, clock);
    return open(plan, layout, controller, Optional.of(virtual), options);
  }

  static RigSession open(
      Plan plan,
      Layout layout,
      Controller controller,
      Optional<VirtualRig> virtual,
      RigOptions options) {
    Optional<Journal> journal =
        options.journal().filter(file -> !options.dryRun()).map(f -> journal(f, plan, options));
    try {
      return new RigSession(plan, layout, controller, virtual, journal, options.dryRun());
    } catch (RuntimeException failure) {
      controller.close();
      journal.ifPresent(Journal::close);
      throw failure;
    }
  }

  private static Journal journal(Path file, Plan plan, RigOptions options) {
    return options.start() == RigOptions.Start.RESUME
        ? Journal.resume(file, plan)
        : Journal.create(file, plan, options.start() == RigOptions.Start.NEW_BOARD);
  }

  public Rig rig() {
    return rig;
  }

  /** Must be the runner's first listener, so that nothing is told before it is on disk. */
  public JobListener journal() {
    return event -> journal.ifPresent(open -> open.on(event));
  }

  /** One board, from where the journal left off if it is being resumed. */
  public JobOptions jobOptions() {
    JobOptions options = JobOptions.DEFAULT.withBoardsByHand(virtual.isEmpty());
    return journal.flatMap(Journal::startPoint).map(options::from).orElse(options);
  }

  /** The plan with this rig's own cycle time, for progress and the time left. */
  public Job job() {
    return new Job(plan, seconds(1));
  }

  /** A runner for {@link #job} that keeps the journal. */
  public JobRunner runner(JobOptions options) {
    JobRunner runner = new JobRunner(job(), rig, options);
    runner.addListener(journal());
    return runner;
  }

  /** How long a faultless board takes at this share of full speed, homing aside. */
  public double seconds(double speed) {
    return rehearsal.seconds(speed, dryRun);
  }

  public String firmware() {
    return comparison.firmware().name();
  }

  /** What the operator should know before starting. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(comparison.warnings());
    if (plan.machine().camera().isPresent()) {
      notes.add("There is no camera vision, so the plan's inspections are left out.");
    }
    if (virtual.isEmpty()) {
      notes.addAll(untaught());
    }
    return notes;
  }

  private List<String> untaught() {
    Set<String> missing = new LinkedHashSet<>();
    Set<String> surfaces = new LinkedHashSet<>(List.of("board"));
    for (Feeder feeder : plan.setup().feeders()) {
      surfaces.add(plan.machine().bank(feeder.bank()).isPresent() ? "feeder" : "tray");
      if (!layout.taught().slots().containsKey(feeder.bank())) {
        missing.add("the slots of " + feeder.bank());
      }
    }
    surfaces.removeAll(layout.taught().heights().keySet());
    surfaces.forEach(surface -> missing.add("the " + surface + " height"));
    return missing.isEmpty()
        ? List.of()
        : List.of("Not taught, so taken from the profile: " + String.join(", ", missing) + ".");
  }

  /** On the virtual rig, what has really landed on the board. */
  public Optional<Inspection> inspection() {
    return virtual.map(VirtualRig::inspect);
  }

  /** Removes the journal of a board that nobody will ask about. */
  public void deleteJournal() {
    journal.ifPresent(Journal::delete);
  }

  private void beginBoard() {
    journal.ifPresent(Journal::beginBoard);
    virtual.ifPresent(VirtualRig::newBoard);
  }

  @Override
  public void close() {
    try {
      controller.close();
    } finally {
      journal.ifPresent(Journal::close);
    }
  }
}
