package org.placewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.placewright.telemetry.Watcher.STATION;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.bridge.PseudoTerminal;
import org.placewright.bridge.RigJobs;
import org.placewright.bridge.VirtualBench;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.rig.TaughtFile;
import org.placewright.telemetry.Mosquitto;
import org.placewright.telemetry.SmallBoard;
import org.placewright.telemetry.Watcher;
import org.placewright.telemetry.mqtt.Topic;
import org.placewright.testing.Processes;
import org.placewright.testing.Programs;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeCommandTest {
  @TempDir Path folder;
  private int commandsSent;

  @Test
  void mosquittosOwnClientsDriveAWholeJob() throws Exception {
    Path scenario = write("short.yaml", "format: 1\nparts: {reel: 100, stock: 3}\n");
    try (Mosquitto broker = new Mosquitto(folder);
        Background serve =
            new Background(
                "serve --machine lumenpnp-v4 --port virtual --station smt-1 --time-scale 500",
                "--iterations=500",
                "--broker",
                broker.url(),
                "--scenario",
                scenario);
        Subscriber heard = new Subscriber(broker)) {
      assertThat(serve.addresses().has("dashboard")).isFalse();
      heard.awaitState("Stopped");
      String text = Watcher.JSON.writeValueAsString(SmallBoard.CSV);
      publish(broker, "load", ", \"name\": \"small.csv\", \"text\": " + text);
      heard.awaitState("Idle");
      publish(broker, "start", "");
      heard.awaitState("Execute");
      publish(broker, "hold", "");
      heard.awaitState("Held");
      publish(broker, "resume", "");
      heard.awaitState("Suspended");
      String feeders =
          Mosquitto.run(
              "mosquitto_sub",
              "-h",
              "127.0.0.1",
              "-p",
              broker.port(),
              "-C",
              1,
              "-t",
              Topic.FEEDERS.of(STATION));
      JsonNode empty = Watcher.JSON.readTree(feeders).at("/nextRefill/feeder");
      publish(broker, "refilled", ", \"feeder\": " + empty);
      assertThat(heard.awaitState("Complete").get("placed").asInt()).isEqualTo(SmallBoard.PARTS);
    }
  }

  /** The broker has a name with an underscore, which Paho by itself refuses. */
  @Test
  void aKilledProcessIsShownOffline() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder);
        Watcher watcher = Watcher.anonymous(broker.url())) {
      Process station =
          new ProcessBuilder(
                  Processes.command(
                      List.of(
                          "-Djdk.net.hosts.file="
                              + write("hosts", "127.0.0.1 localhost plant_broker\n")),
                      "serve",
                      write("small.csv", SmallBoard.CSV).toString(),
                      "--machine=desktop-2",
                      "--iterations=500",
                      "--station=" + STATION,
                      "--broker=tcp://plant_broker:" + broker.port()))
              .start();
      try {
        watcher.awaitState("Idle");
        watcher.order("start", "boards", 1000);
        watcher.awaitState("Execute");
      } finally {
        station.destroyForcibly();
      }
      JsonNode will = watcher.await(Topic.STATUS, status -> !status.get("online").asBoolean());
      assertThat(will.get("machine").asText()).isEqualTo("desktop-2");
    }
  }

  @Test
  void aStationPlacesAWholeBoardThroughARealPseudoTerminal() throws Exception {
    Path plan = folder.resolve("plan.json");
    PlanFile.write(plan, RigJobs.plan("lumenpnp-v4", 4));
    VirtualBench bench = new VirtualBench(PlanFile.read(plan), 2, Mishaps.NONE, 500);
    Path taught = folder.resolve("taught.yaml");
    TaughtFile.write(taught, bench.plan.machine(), bench.taught());
    try (Mosquitto broker = new Mosquitto(folder);
        Watcher watcher = Watcher.anonymous(broker.url());
        PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 500);
        Background serve =
            new Background(
                "serve --station smt-1 --broker",
                broker.url(),
                plan,
                "--port",
                wire.port(),
                "--taught",
                taught)) {
      assertThat(serve.addresses().at("/stations/0").asText()).isEqualTo(STATION);
      watcher.awaitState("Idle");
      // The port must be free again for each new job.
      watcher.order("load", "name", "plan.json", "text", Files.readString(plan));
      watcher.order("start");
      confirmNozzleChangesUntilComplete(watcher);
      watcher.await(Topic.STATUS, status -> status.get("rig").asText().equals("serial"));
    }
    bench.assertWholeBoard();
    assertThat(folder.resolve("plan.json.journal")).isNotEmptyFile();
  }

  @Test
  void aFolderOfPlansBecomesALineThatASecondDashboardCanShow() throws Exception {
    PlanFile.write(folder.resolve("10-last.json"), SmallBoard.plan());
    PlanFile.write(
        folder.resolve("9-first.json"), SmallBoard.plan(MachineProfiles.bundled("inline-6")));
    try (Background serve =
            new Background("serve --mqtt-port 0 --http-port 0 --station north", folder);
        Watcher watcher = Watcher.anonymous(serve.addresses().get("broker").asText());
        Background dashboard =
            new Background(
                "dashboard --http-port 0 --broker", serve.addresses().get("broker").asText())) {
      JsonNode first = watcher.await("north-1", Topic.STATUS, any -> true);
      assertThat(first.get("machine").asText()).isEqualTo("inline-6");
      assertThat(watcher.await("north-2", Topic.STATUS, any -> true).get("lineIndex").asInt())
          .isEqualTo(2);
      String page = dashboard.addresses().get("dashboard").asText();
      assertThat(page).startsWith("http://127.0.0.1:");
      try (var in = URI.create(page).toURL().openStream()) {
        assertThat(new String(in.readAllBytes(), UTF_8)).contains("paho-mqtt.js");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serve --machine desktop-2 --bind 0.0.0.0       | needs a password
          serve --machine desktop-2 --station a/b        | Try --station a-b
          serve --machine desktop-2 --time-scale 0       | --time-scale must be
          serve --machine desktop-2 --boards 0           | --boards must be
          serve --machine desktop-2 --side bottom        | describe a placement file
          serve --machine desktop-2 --http-port 70000    | from 0 to 65535
          serve a.csv b.csv                              | a.csv is not a plan file
          serve                                          | --machine
          dashboard                                      | Add --broker
          """)
  void badInputIsRefusedBeforeAnythingListens(String arguments, String advice) {
    Cli result = Cli.run((Object[]) arguments.split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(advice);
  }

  @Test
  void aChosenPortThatIsTakenIsAnError() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli result =
          Cli.run(
              "serve", "--machine=desktop-2", "--mqtt-port=0", "--http-port", taken.getLocalPort());
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("choose another --http-port");
    }
  }

  private static void confirmNozzleChangesUntilComplete(Watcher watcher) throws Exception {
    String answered = "";
    while (true) {
      String last = answered;
      JsonNode state =
          watcher.await(
              Topic.STATE,
              one ->
                  one.get("state").asText().equals("Complete")
                      || (one.hasNonNull("question")
                          && !one.get("question").toString().equals(last)));
      if (!state.hasNonNull("question")) {
        return;
      }
      watcher.order("answer", "ref", "", "placed", true);
      answered = state.get("question").toString();
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void publish(Mosquitto broker, String command, String more) throws Exception {
    String payload =
        "{\"id\": \"" + ++commandsSent + "\", \"command\": \"" + command + "\"" + more + "}";
    Mosquitto.run(
        "mosquitto_pub",
        "-h",
        "127.0.0.1",
        "-p",
        broker.port(),
        "-q",
        1,
        "-t",
        Topic.COMMAND.of(STATION),
        "-m",
        payload);
  }

  /** A command that serves until it is closed. */
  private static final class Background implements AutoCloseable {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Thread thread;

    Background(String words, Object... more) {
      String[] arguments =
          Stream.of(words.split(" "), more, new String[] {"--json"})
              .flatMap(Arrays::stream)
              .map(String::valueOf)
              .toArray(String[]::new);
      thread = new Thread(() -> Main.run(new PrintWriter(out), new PrintWriter(err), arguments));
      thread.start();
    }

    JsonNode addresses() throws Exception {
      while (!out.toString().strip().endsWith("}")) {
        assertThat(thread.isAlive()).as(err.toString()).isTrue();
        Thread.sleep(20);
      }
      return Watcher.JSON.readTree(out.toString());
    }

    @Override
    public void close() throws InterruptedException {
      thread.interrupt();
      thread.join();
    }
  }

  /** mosquitto_sub, read line by line. */
  private static final class Subscriber implements AutoCloseable {
    private final Process process;
    private final BufferedReader lines;

    Subscriber(Mosquitto broker) throws IOException {
      String program = Programs.require("mosquitto_sub").toString();
      String port = String.valueOf(broker.port());
      process =
          new ProcessBuilder(program, "-h", "127.0.0.1", "-p", port, "-W", "90", "-t", "#").start();
      lines = process.inputReader(UTF_8);
    }

    JsonNode awaitState(String state) throws IOException {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        JsonNode payload = Watcher.JSON.readTree(line);
        assertThat(payload.path("accepted").asBoolean(true)).as(line).isTrue();
        if (payload.path("state").asText().equals(state)) {
          return payload;
        }
      }
      throw new AssertionError("mosquitto_sub ended before the state " + state);
    }

    @Override
    public void close() {
      process.destroy();
    }
  }
}
