package org.placewright.execution.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.bridge.RigJobs;
import org.placewright.execution.StartPoint;
import org.placewright.execution.event.Event;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Tray;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.Setup;
import org.placewright.motion.Step;
import org.placewright.testing.Samples;

class JournalTest {
  /** Written out, so that no change to a planner or a profile can alter its fingerprint. */
  private static final Plan PLAN = plan(20);

  @TempDir Path folder;

  private static Plan plan(double x) {
    Part resistor = Part.plain("10k", "R_0603", "small", 8);
    List<Placement> sites =
        IntStream.rangeClosed(1, 3)
            .mapToObj(i -> new Placement("R" + i, resistor, new Point(x + i, 5), 90))
            .toList();
    List<Step> steps =
        Stream.of(Action.pick(1, "R1", "front", 4), Action.place(1, "R1"), Action.PARK)
            .map(action -> new Step(action, 0, 0, Point.ZERO, Point.ZERO))
            .toList();
    Machine machine =
        RigJobs.machine("lumenpnp-v4").toBuilder()
            .trays(List.of(new Tray("tray", List.of(Point.ZERO, new Point(9, 0)))))
            .build();
    Setup setup =
        new Setup(List.of(new Feeder(resistor.id(), "front", 4, 8)), List.of("small", "small"));
    return new Plan(machine, Board.of("blinker", sites), setup, steps);
  }

  private Path journal(String text) throws IOException {
    return Files.writeString(folder.resolve("plan.journal"), text);
  }

  private static String sample() {
    return Samples.text("journal-1.jsonl");
  }

  @Test
  void theFrozenSampleKeepsItsMeaning() throws IOException {
    try (Journal journal = Journal.resume(journal(sample()), PLAN)) {
      assertThat(journal.startPoint())
          .contains(
              new StartPoint(
                  Set.of("R1"),
                  Set.of(),
                  Set.of("R3"),
                  Optional.of(Action.place(2, "R2")),
                  List.of("small", "medium"),
                  Set.of(),
                  Map.of("tray", Set.of(2))));
      assertThat(journal.unfedFeeders()).isEmpty();
    }
  }

  @Test
  void aTearAtAnyByteLosesOnlyTheLastRecord() throws IOException {
    String sample = sample();
    int placed = sample.indexOf('\n', sample.indexOf("\"placed\""));
    for (int length = 0; length < sample.length(); length += 3) {
      Path file = journal(sample.substring(0, length) + "\0".repeat(length % 2 * 9));
      try (Journal journal = Journal.resume(file, PLAN)) {
        Set<String> down = journal.startPoint().map(StartPoint::placed).orElse(Set.of());
        assertThat(down).as("at %d", length).isEqualTo(length > placed ? Set.of("R1") : Set.of());
      }
    }
  }

  @Test
  void newRecordsFollowTheLastWholeOne() throws IOException {
    Path file = journal(sample() + "{\"event\":\"pla");
    try (Journal journal = Journal.resume(file, PLAN)) {
      journal.on(new Event.Placed(0, 1, "R2", 2));
    }

    assertThat(file).hasContent(sample() + "{\"event\":\"placed\",\"ref\":\"R2\"}\n");
  }

  @Test
  void whatCannotBeTrustedIsRefusedAndLeftAsItIs() throws IOException {
    Map<String, String> cases =
        Map.of(
            sample().replace("\"format\":1", "\"format\":2"),
            "has format 2",
            sample().replace("{\"event\":\"placed\"", "{\"eve"),
            "plan.journal:5: the journal is damaged",
            sample().replace("\"R3\"", "\"R9\""),
            "is damaged",
            sample() + "{\"event\":\"done\"}\n",
            "is finished",
            "Ref,Val\nR1,10k\n",
            "is not a journal",
            "{\"format\":1}",
            "is not a journal");
    for (Map.Entry<String, String> entry : cases.entrySet()) {
      Path file = journal(entry.getKey());

      assertThatThrownBy(() -> Journal.resume(file, PLAN)).hasMessageContaining(entry.getValue());
      assertThat(file).hasContent(entry.getKey());
    }
  }

  @Test
  void anotherPlansJournalIsRefused() throws IOException {
    Path file = journal(sample());

    assertThatThrownBy(() -> Journal.resume(file, plan(21))).hasMessageContaining("another plan");
  }

  @Test
  void anUnfinishedBoardIsForgottenOnlyOnRequestAndThenAtOnce() throws IOException {
    Path file = journal(sample());

    assertThatThrownBy(() -> Journal.create(file, PLAN, false)).hasMessageContaining("--resume");
    try (Journal fresh = Journal.create(file, PLAN, true)) {
      assertThat(fresh.startPoint()).isEmpty();
      assertThat(file).isEmptyFile();
      assertThatThrownBy(() -> Journal.create(file, PLAN, true))
          .hasMessageContaining("Another job");
    }
  }
}
