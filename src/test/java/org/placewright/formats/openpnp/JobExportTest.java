package org.placewright.formats.openpnp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.plan.PlacementList;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.TextFile;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.planning.start.Baseline;
import org.placewright.support.AtomicFile;
import org.placewright.testing.RandomJobs;

class JobExportTest {
  @TempDir Path folder;

  @Test
  void jobAndBoardReadBackToTheSamePlacementsInOrder() {
    Board board = read(Path.of("simulation/sensor-node.csv"));
    Plan plan = plan(board);
    export(plan, Optional.empty());
    for (String name : List.of("sensor-node.job.xml", "sensor-node.board.xml")) {
      Board back = read(folder.resolve(name));
      assertThat(back.placements())
          .isEqualTo(PlacementList.of(plan).stream().map(e -> e.placement()).toList());
      assertThat(back.fiducials()).isEqualTo(board.fiducials()).isNotEmpty();
    }
  }

  @Test
  void awkwardNamesStayDistinctAndStayText() {
    List<String> values = List.of("1m", "1M", "<&\"'>", "a\tb", "", "µ-x");
    Board board =
        Board.of(
            "../x",
            values.stream()
                .map(v -> placement("R" + values.indexOf(v) + "&", v, "SOT-23", values.indexOf(v)))
                .toList());
    export(plan(board), Optional.empty());
    assertThat(read(folder.resolve("_x.job.xml")).placements())
        .containsExactlyInAnyOrderElementsOf(board.placements());
  }

  @Test
  void ranksSeparateTripsAndOrderRules() {
    int rules = 0;
    for (int seed = 0; seed < 12; seed++) {
      Plan plan = RandomJobs.extended(seed, 30).plan(seed);
      Map<String, Integer> ranks = ranks(plan);
      List<PlacementList.Entry> order = PlacementList.of(plan);
      for (int i = 1; i < order.size(); i++) {
        int step =
            ranks.get(order.get(i).placement().ref())
                - ranks.get(order.get(i - 1).placement().ref());
        assertThat(step).isIn(order.get(i).trip() > order.get(i - 1).trip() ? 10 : 0, 10);
      }
      for (Precedence rule : OrderRules.of(plan.board(), plan.machine())) {
        assertThat(ranks.get(rule.after())).isGreaterThan(ranks.get(rule.before()));
        rules++;
      }
    }
    assertThat(rules).isPositive();
  }

  @Test
  void theUsersPartIdsAreKeptAndTheirFilesNeverReplaced() throws IOException {
    DemoFiles files = DemoFiles.copiedTo(folder);
    Plan plan = plan(Board.of("demo", List.of(placement("U1", "Regulator", "SOT-223", 1))));
    assertThat(JobExport.files(plan, Optional.of(files.path("parts.xml"))).get("demo.board.xml"))
        .contains("part-id=\"Regulator\"");
    assertThatThrownBy(() -> JobExport.checkReplaceable(files.path("demo.board.xml")))
        .hasMessageContaining("is not an earlier export");
  }

  private static Map<String, Integer> ranks(Plan plan) {
    String xml = JobExport.files(plan, Optional.empty()).values().iterator().next();
    Map<String, Integer> ranks = new LinkedHashMap<>();
    XmlReader.read(new TextFile("board", xml), "openpnp-board")
        .all("placements", "placement")
        .forEach(one -> ranks.put(one.attribute("id"), (int) one.number("rank")));
    return ranks;
  }

  private static Placement placement(String ref, String value, String packageName, int column) {
    Part part = Part.plain(value, packageName, "small", 8);
    return new Placement(ref, part, new Point(0.1 + 3 * column, 7), 45);
  }

  private static Plan plan(Board board) {
    Machine machine = MachineProfiles.load("desktop-2");
    return Scheduler.greedy(machine, board, Baseline.sequence(board, machine));
  }

  private void export(Plan plan, Optional<Path> parts) {
    JobExport.files(plan, parts)
        .forEach((name, text) -> AtomicFile.write(folder.resolve(name), text));
  }

  private static Board read(Path file) {
    return BoardLoader.load(InputFile.read(file), BoardSettings.DEFAULTS).board();
  }
}
