package org.placewright.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.bridge.link.Link;
import org.placewright.bridge.link.Ports;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Alignment;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Mark;
import org.placewright.bridge.teach.Taught;
import org.placewright.bridge.virtual.Inspection;
import org.placewright.bridge.virtual.Landing;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.bridge.virtual.VirtualRig;
import org.placewright.execution.JobRunner;
import org.placewright.execution.JobStatus;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.motion.Plan;

/** A virtual machine with a board lying on it, which outlives the sessions that drive it. */
public final class VirtualBench {
  public final Plan plan;
  public final RigSettings settings;
  public final RigClock clock;
  public final VirtualRig rig;
  public final List<String> sent = Collections.synchronizedList(new ArrayList<>());
  private final Point origin;
  private final double degrees;
  private int questions;

  /** The board lies a little off the table's origin, and turned by this angle. */
  public VirtualBench(Plan plan, double degrees, Mishaps mishaps, double timeScale) {
    this.plan = plan;
    this.degrees = degrees;
    origin = plan.machine().table().origin().plus(new Point(12.3, -4.5));
    settings = RigProfiles.settings(plan.machine());
    clock = new RigClock(timeScale);
    Alignment lies = new Alignment(origin, degrees, 1, 0);
    Layout truth = new Layout(plan.machine(), Taught.NOTHING, lies, settings.heights());
    rig = new VirtualRig(plan, settings, truth, mishaps, clock);
  }

  public VirtualBench(Plan plan, Mishaps mishaps) {
    this(plan, 3, mishaps, Double.POSITIVE_INFINITY);
  }

  public VirtualBench(Plan plan) {
    this(plan, Mishaps.NONE);
  }

  /** Where a point of the board really is; worked out here, and not by the code under test. */
  public Point onMachine(Point onBoard) {
    double length = Math.hypot(onBoard.x(), onBoard.y());
    double bearing = Math.atan2(onBoard.y(), onBoard.x()) + Math.toRadians(degrees);
    return origin.plus(new Point(length * Math.cos(bearing), length * Math.sin(bearing)));
  }

  public Taught taught() {
    List<Mark> marks =
        plan.board().fiducials().stream()
            .map(mark -> new Mark(mark.ref(), mark.position(), onMachine(mark.position())))
            .toList();
    return Taught.NOTHING.withMarks(plan.board(), marks);
  }

  /** A link that tells {@code watcher} of all that is written, after the rig has got it. */
  public Link link(Consumer<String> watcher) {
    Link link = rig.plugIn();
    return new Link() {
      @Override
      public void write(String bytes) {
        link.write(bytes);
        sent.add(bytes.strip().replaceAll("^N\\d+ |\\*\\d+$", ""));
        watcher.accept(bytes);
      }

      @Override
      public String read(double seconds) {
        return link.read(seconds);
      }

      @Override
      public void close() {}
    };
  }

  public RigSession open(RigOptions options, Consumer<String> watcher) {
    return open(settings, options, () -> link(watcher), clock);
  }

  public RigSession open(RigSettings host, RigOptions options, Supplier<Link> port, RigClock time) {
    Controller controller = new Controller(plan.machine(), host, port, time);
    return RigSession.open(
        plan, Layout.of(plan, host, taught()), controller, Optional.of(rig), options);
  }

  /** A runner whose operator looks at the board and answers truthfully. */
  public JobRunner runner(RigSession session) {
    JobRunner runner = session.runner(session.jobOptions().withAttended(false).withRetries(9));
    runner.addListener(
        event -> {
          if (event instanceof Event.AlarmRaised raised
              && raised.alarm().kind() == Alarm.Kind.QUESTION) {
            questions++;
            runner.answer(rig.inspect().sites().contains(raised.alarm().ref()));
          }
        });
    return runner;
  }

  public JobStatus run(RigOptions options) {
    try (RigSession session = open(options, bytes -> {})) {
      return runner(session).run();
    }
  }

  public JobStatus run() {
    return run(RigOptions.of(Ports.VIRTUAL));
  }

  public int questions() {
    return questions;
  }

  /** Each site has its own part once, within 0.01 mm and 0.1 degree, and nothing was hit. */
  public void assertWholeBoard() {
    Inspection seen = rig.inspect();
    assertThat(seen.complaints()).isEmpty();
    assertThat(seen.sites())
        .containsExactlyInAnyOrderElementsOf(plan.board().placementsByRef().keySet());
    for (Placement site : plan.board().placements()) {
      Landing landing = seen.landings().get(seen.sites().indexOf(site.ref()));
      double skew = Math.IEEEremainder(landing.degrees() - degrees - site.rotation(), 360);
      assertThat(landing.part().id()).isEqualTo(site.part().id());
      assertThat(landing.at().distanceTo(onMachine(site.position())))
          .as(site.ref())
          .isLessThan(0.01);
      assertThat(Math.abs(skew)).as(site.ref()).isLessThan(0.1);
    }
  }

  /** What the operator is told of an aborted job. */
  public static String complaint(JobStatus status) {
    return status.alarms().stream()
        .filter(alarm -> alarm.kind() == Alarm.Kind.ABORTED)
        .map(alarm -> alarm.message() + " " + alarm.remedy())
        .collect(Collectors.joining());
  }
}
