package org.placewright.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.Board;
import org.placewright.bridge.link.Link;
import org.placewright.bridge.link.Ports;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.link.SerialLink;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.execution.JobRunner;
import org.placewright.execution.event.State;
import org.placewright.execution.journal.Journal;
import org.placewright.execution.rig.RigException;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.rig.TaughtFile;
import org.placewright.motion.Plan;
import org.placewright.testing.Processes;

class ResumeTest {
  @TempDir Path folder;

  @Test
  void aHundredInterruptedBoardsHaveNoPartDoubledOrMissed() throws IOException {
    List<Plan> plans = RigJobs.RIGS.stream().map(rig -> RigJobs.plan(rig, 6)).toList();
    List<Integer> lengths = new ArrayList<>();
    for (Plan plan : plans) {
      VirtualBench undisturbed = new VirtualBench(plan);
      undisturbed.run();
      lengths.add(undisturbed.sent.size());
    }
    int questions = 0;
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      VirtualBench bench = new VirtualBench(plans.get(seed % 3));
      Path journal = folder.resolve(seed + ".journal");

      // Up to the last few lines, after which there would be nothing left to interrupt.
      State first =
          interrupt(bench, journal, random, random.nextInt(1, lengths.get(seed % 3) - 45));
      assertThat(first).as("seed %d", seed).isEqualTo(State.ABORTED);
      State second =
          seed % 2 == 0 ? interrupt(bench, journal, random, random.nextInt(1, 120)) : first;
      if (second != State.COMPLETE) {
        assertThat(VirtualBench.complaint(bench.run(options(journal))))
            .as("seed %d", seed)
            .isEmpty();
      }

      bench.assertWholeBoard();
      questions += bench.questions();
    }
    assertThat(questions).isGreaterThan(20);
  }

  /** Runs until this many lines have been sent since connecting, and a moment longer. */
  private static State interrupt(
      VirtualBench bench, Path journal, SplittableRandom random, int lines) throws IOException {
    List<JobRunner> runner = new ArrayList<>();
    AtomicInteger left = new AtomicInteger(lines);
    Consumer<String> saboteur =
        bytes -> {
          if (!runner.isEmpty() && left.decrementAndGet() == 0) {
            bench.clock.nap(random.nextDouble(0.5));
            switch (random.nextInt(3)) {
              case 0 -> bench.rig.restart();
              case 1 -> bench.rig.unplug();
              default -> runner.get(0).abort();
            }
          }
        };
    State end;
    try (RigSession session = bench.open(options(journal), saboteur)) {
      runner.add(bench.runner(session));
      end = runner.get(0).run().state();
    }
    if (Files.exists(journal) && random.nextBoolean()) {
      Files.writeString(journal, "{\"event\":\"placed\",\"ref\":\"P", StandardOpenOption.APPEND);
    }
    return end;
  }

  private static RigOptions options(Path journal) {
    return RigOptions.of(Ports.VIRTUAL)
        .withJournal(journal)
        .withResume(Journal.unfinished(journal));
  }

  /** The lines at which the process dies: with a part just let go, and with one just picked. */
  @ParameterizedTest
  @CsvSource({"lumenpnp-v4,M107 P,4", "lumenpnp-v4,M106 P,2", "grbl-1,M3 S1000,5"})
  void aKilledProcessIsResumed(String rig, String line, int occurrence) throws Exception {
    Board small = RigJobs.board(1, 9);
    Board board =
        small.withPlacements(
            small.placements().stream()
                .filter(site -> site.part().nozzle().equals("small"))
                .toList());
    VirtualBench bench =
        new VirtualBench(RigJobs.plan(RigJobs.machine(rig), board), 3, Mishaps.NONE, 200);
    Path plan = folder.resolve("plan.json");
    Path taught = folder.resolve("taught.yaml");
    PlanFile.write(plan, bench.plan);
    TaughtFile.write(taught, bench.plan.machine(), bench.taught());

    try (PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 200)) {
      Path log = folder.resolve("log");
      Process host =
          Processes.launch(log, "run", plan, "--port", wire.port(), "--taught", taught, "--yes");
      AtomicInteger left = new AtomicInteger(occurrence);
      List<String> refusals = new ArrayList<>();
      wire.watch(
          bytes -> {
            if (bytes.contains(line) && left.decrementAndGet() == 0) {
              refusals.add(refusalToShare(wire.port()));
              host.destroyForcibly().onExit().join();
            }
          });
      assertThat(host.waitFor()).as(Files.readString(log)).isEqualTo(128 + 9);
      assertThat(refusals).singleElement().asString().contains("is in use by another program");

      RigOptions resume =
          RigOptions.of(wire.port()).withJournal(Path.of(plan + ".journal")).withResume(true);
      Supplier<Link> port = () -> SerialLink.open(wire.port(), 115_200);
      try (RigSession session = bench.open(bench.settings, resume, port, RigClock.real())) {
        assertThat(VirtualBench.complaint(bench.runner(session).run())).isEmpty();
      }
    }

    bench.assertWholeBoard();
  }

  private static String refusalToShare(String port) {
    try (Link second = SerialLink.open(port, 115_200)) {
      return "opened as " + second;
    } catch (RigException refusal) {
      return refusal.getMessage();
    }
  }
}
