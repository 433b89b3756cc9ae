package org.placewright.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.testing.Programs;

/** A plant's broker: mosquitto on a free loopback port, keeping nothing over a restart. */
public final class Mosquitto implements AutoCloseable {
  private final Path configuration;
  private final int port;
  private Process process;

  /** Without settings, anyone may do anything. */
  public Mosquitto(Path folder, String... settings) throws IOException, InterruptedException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    List<String> lines = new ArrayList<>();
    lines.add("user " + System.getProperty("user.name"));
    lines.add("listener " + port + " 127.0.0.1");
    lines.add("set_tcp_nodelay true");
    lines.addAll(settings.length == 0 ? List.of("allow_anonymous true") : List.of(settings));
    configuration = Files.write(folder.resolve("mosquitto.conf"), lines);
    start();
  }

  /** Runs a program to its end and returns what it printed. */
  public static String run(String program, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Programs.require(program).toString()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s printed %s", program, output).isZero();
    return output;
  }

  public int port() {
    return port;
  }

  public String url() {
    return "tcp://127.0.0.1:" + port;
  }

  public BrokerAccount account() {
    return BrokerAccount.of(url(), Optional.empty(), Credentials.of(Map.of()));
  }

  public void start() throws IOException, InterruptedException {
    Path log = configuration.resolveSibling("mosquitto.log");
    process =
        new ProcessBuilder(Programs.require("mosquitto").toString(), "-c", configuration.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    while (true) {
      try {
        new Socket(InetAddress.getLoopbackAddress(), port).close();
        return;
      } catch (IOException notYet) {
        assertThat(process.isAlive()).as("mosquitto: %s", Files.readString(log)).isTrue();
        Thread.sleep(20);
      }
    }
  }

  /** Leaves connections open but unanswered, as an overloaded broker does. */
  public void freeze() {
    try {
      run("sh", "-c", "kill -STOP " + process.pid());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
