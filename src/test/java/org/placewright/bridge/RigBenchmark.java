package org.placewright.bridge;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.bridge.link.Link;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.link.SerialLink;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.execution.JobRunner;
import org.placewright.execution.event.Event;
import org.placewright.motion.Plan;

/**
 * The estimate against wall time, the delay of an abort, and the load while idle: all through jssc
 * and a pseudo-terminal, in real time. Arguments: the number of parts (8), and one rig (all).
 */
public final class RigBenchmark {
  private static final int ABORTS = 20;

  private RigBenchmark() {}

  public static void main(String[] args) throws Exception {
    int parts = args.length > 0 ? Integer.parseInt(args[0]) : 8;
    Path folder = Files.createTempDirectory("rig-benchmark");
    for (String rig : args.length > 1 ? List.of(args[1]) : RigJobs.RIGS) {
      cycle(folder, rig, parts);
      aborts(folder, rig);
    }
    Files.deleteIfExists(folder.resolve("journal"));
    Files.delete(folder);
  }

  /** One kind of nozzle, so that waiting for changes does not flatter the figure. */
  private static Plan plan(String rig, int parts) {
    Board board = RigJobs.board(1, 2 * parts);
    List<Placement> small =
        board.placements().stream()
            .filter(s -> s.part().nozzle().equals("small"))
            .limit(parts)
            .toList();
    return RigJobs.plan(RigJobs.machine(rig), board.withPlacements(small));
  }

  private static RigSession open(VirtualBench bench, PseudoTerminal wire, RigOptions options) {
    Supplier<Link> port = () -> SerialLink.open(wire.port(), 115_200);
    return bench.open(bench.settings, options, port, RigClock.real());
  }

  private static void cycle(Path folder, String rig, int parts) throws Exception {
    VirtualBench bench = new VirtualBench(plan(rig, parts), 0, Mishaps.NONE, 1);
    RigOptions options = RigOptions.of("pty").withJournal(folder.resolve("journal"));
    try (PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 1);
        RigSession session = open(bench, wire, options)) {
      JobRunner runner = bench.runner(session);
      List<double[]> marks = new ArrayList<>();
      runner.addListener(
          event -> {
            if (event instanceof Event.BoardStarted || event instanceof Event.BoardDone) {
              marks.add(new double[] {System.nanoTime() / 1e9, cpuSeconds(Thread.currentThread())});
            }
          });
      runner.run();
      bench.assertWholeBoard();
      double wall = marks.get(1)[0] - marks.get(0)[0];
      System.out.printf(
          Locale.ROOT,
          "%-13s plan %.2f s, estimate %.2f s, wall %.2f s (%+.2f%%); job thread %.1f%% of a core"
              + " running, %.2f%% idle%n",
          rig,
          bench.plan.cycleTime(),
          session.seconds(1),
          wall,
          100 * (wall / session.seconds(1) - 1),
          100 * (marks.get(1)[1] - marks.get(0)[1]) / wall,
          100 * idleLoad(runner));
    }
  }

  /** The runner's thread is the only one that a rig has. */
  private static double idleLoad(JobRunner runner) throws InterruptedException {
    Thread serving = new Thread(runner::serve);
    serving.start();
    Thread.sleep(3000);
    double load = cpuSeconds(serving) / 3;
    runner.close();
    serving.join();
    return load;
  }

  private static double cpuSeconds(Thread thread) {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e9;
  }

  /** From the call until the stop is read at the far end, while a move is being waited for. */
  private static void aborts(Path folder, String rig) throws Exception {
    double[] millis = new double[ABORTS];
    VirtualBench bench = new VirtualBench(plan(rig, 2), 0, Mishaps.NONE, 20);
    try (PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 20)) {
      for (int i = 0; i < ABORTS; i++) {
        try (RigSession session = open(bench, wire, RigOptions.of("pty"))) {
          JobRunner runner = bench.runner(session);
          CountDownLatch moving = new CountDownLatch(1);
          CompletableFuture<Long> heard = new CompletableFuture<>();
          wire.watch(
              bytes -> {
                if (bytes.contains("G1 X")) {
                  moving.countDown();
                } else if (bytes.contains("M410") || bytes.contains("!")) {
                  heard.complete(System.nanoTime());
                }
              });
          Thread job = new Thread(runner::run);
          job.start();
          moving.await();
          Thread.sleep(i);
          long called = System.nanoTime();
          runner.abort();
          millis[i] = (heard.get() - called) / 1e6;
          job.join();
        }
      }
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%-13s abort on the wire: median %.2f ms, worst of %d %.2f ms%n",
        rig,
        millis[ABORTS / 2],
        ABORTS,
        millis[ABORTS - 1]);
  }
}
