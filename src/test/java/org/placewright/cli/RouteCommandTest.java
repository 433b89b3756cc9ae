package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteCommandTest {
  private static final String POINTS =
      """
      DIMENSION : 5
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      11 0 0
      12 30 0
      13 30 40
      14 0 40
      15 0 2e1
      """;
  private static final String TOUR = "TYPE : TSP\n" + POINTS + "EOF\n";
  private static final String LOADS =
      "CAPACITY : 2\nDEPOT_SECTION\n11\n-1\nDEMAND_SECTION\n11 0\n12 1\n13 1\n";
  private static final String FLEET = "TYPE : CVRP\n" + POINTS + LOADS + "14 1\n15 1\n";
  private static final String DEPOTS =
      "two 2 2 9.9\n1 0 0 1\n2 100 0 2\n\n7 3 4 0.5\n8 100 1.25 0.5\n";

  @TempDir Path folder;

  @Test
  void solvesEachKindOfFile() throws IOException {
    assertThat(route(TOUR).out()).contains("(tsp)", "Cost: 140\n", "Route 1: 11 ");
    assertThat(route(FLEET).out()).contains("(cvrp)", "Cost: 200\n").doesNotContain("11");
    String sets = "GTSP_SET_SECTION\n1 11 -1\n2 12 13 -1\n3 14 15 -1\n";
    assertThat(route("TYPE: GTSP\n" + POINTS + sets).out()).contains("Cost: 86\n");
    String groups = "MUTUALLY_EXCLUSIVE_GROUP_SECTION\n1 12 13\n2 14 15\n";
    assertThat(route(FLEET.replace("CVRP", "GVRP") + groups).out()).contains("Cost: 86\n");
    String back = "14 0\n15 0\nBACKHAUL_SECTION\n12 0\n13 0\n14 1\n15 1\n";
    assertThat(route("TYPE: VRPB\n" + POINTS + LOADS + back).out())
        .contains("Route 1: 12 13 14 15");
    assertThat(route(DEPOTS).out()).contains("Cost: 10\n", "Route 1: 7\n", ": unused");
  }

  @ParameterizedTest
  @CsvSource({"EUC_2D, 42", "CEIL_2D, 44", "MAN_2D, 60", "MAX_2D, 30", "ATT, 14"})
  void measuresAsTsplibDoes(String type, int cost) throws IOException {
    String pair =
        "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n1 0 0\n2 15 15\n";
    assertThat(route(pair.formatted(type)).out()).contains("Cost: " + cost + "\n");
  }

  @Test
  void readsAFileAsWindowsSavesIt() throws IOException {
    String saved = "\uFEFF" + FLEET.replace(" ", "\t").replace("\n", "\t\r\n\r\n");
    assertThat(route(saved)).isEqualTo(route(FLEET));
  }

  @Test
  void printsJson() throws IOException {
    Cli run = route(FLEET, "--json", "--strategy", "partial-load");
    assertThat(run.out().replaceAll("\\s", ""))
        .containsPattern("\"cost\":200\\b.*\"routes\":\\[\\[1");
  }

  @Test
  void repeatsItselfWithASeedAndIterations() {
    Object[] args = {"route", "simulation/kit-deliveries.vrp", "--iterations", 100, "--threads", 2};
    assertThat(Cli.run(args).out()).contains("Route 2").isEqualTo(Cli.run(args).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "13 30 40|13 30,5 40|:7: x must be a number",
        "13 30 40|13 NaN 40|:7: x must be a number",
        "13 30 40|12 30 40|:7: node 12 is listed twice",
        "DIMENSION : 5|DIMENSION : 6|:2: DIMENSION is 6, but 5 nodes",
        "EUC_2D|GEO|:3: EDGE_WEIGHT_TYPE 'GEO' is not supported",
        "CAPACITY : 2|DISTANCE : 2|:10: DISTANCE is not supported",
        "CAPACITY : 2|COMMENT : 2|CAPACITY is missing",
        "15 1|15 3|:19: no vehicle can carry this load",
        "15 1|16 1|:19: node 16 has no coordinates",
        "15 1|EOF|:9: node 15 is missing from DEMAND_SECTION",
        "15 1|VEHICLES 1|:19: the node's number must be",
        "CVRP|TSP|does not belong in a TSP file",
        "-1|12|list exactly one depot, not 2"
      })
  void namesTheLineAndCauseOfABadFile(String good, String bad, String message) throws IOException {
    Cli run = route(FLEET.replace(good, bad));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("instance.txt", message);
  }

  @Test
  void refusesWhatCannotBeSolved() throws IOException {
    assertThat(route("").err()).contains("the file is empty");
    assertThat(route("VEHICLES: 1\n" + FLEET).err()).contains("need at least 2 vehicles");
    assertThat(route(DEPOTS.replace("two 2", "two 3")).err()).contains("but 4 rows follow");
    assertThat(route(TOUR, "--strategy", "regions").err())
        .contains("does not apply", "Use: search.");
  }

  private Cli route(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("instance.txt"), text);
    return Cli.run(
        Stream.concat(Stream.of("route", file, "--iterations", 300), Stream.of(options)).toArray());
  }
}
