package org.placewright.telemetry.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.telemetry.access.Credentials.BROKER_PASSWORD;
import static org.placewright.telemetry.access.Credentials.BROKER_USER;
import static org.placewright.telemetry.access.Credentials.OPERATOR;
import static org.placewright.telemetry.access.Credentials.VIEWER;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.support.BadInputException;

class CredentialsTest {
  @TempDir Path folder;

  @Test
  void aFileAsWindowsSavesItWinsOverTheEnvironment() throws IOException {
    String text = "# Line 2\r\nexport " + OPERATOR + " = \"größer #1 = x\" # mine \r\n\r\n";
    Path file = Files.writeString(folder.resolve("secrets.env"), text, StandardCharsets.UTF_16);
    Credentials read =
        Credentials.read(file, Map.of(OPERATOR, "overruled", VIEWER, "just-looking"));
    assertThat(read.signIn("operator", "größer #1 = x")).contains(Rights.COMMAND);
    assertThat(read.signIn("viewer", "just-looking")).contains(Rights.WATCH);
    assertThat(read.signIn("operator", "overruled")).isEmpty();
    assertThat(read.signIn("operator", "just-looking")).isEmpty();
  }

  @Test
  void neitherAnErrorNorPrintingShowsASecret() throws IOException {
    Path file = Files.writeString(folder.resolve("secrets.env"), "\ntop_secret=\n");
    assertThatThrownBy(() -> Credentials.read(file, Map.of()))
        .hasMessageContaining("secrets.env:2")
        .hasMessageNotContaining("top_secret");
    Credentials all =
        Credentials.of(Map.of(OPERATOR, "hidden-1", BROKER_USER, "u", BROKER_PASSWORD, "hidden-2"));
    assertThat(all.toString()).doesNotContain("hidden");
  }

  @Test
  void weakUnclearOrIncompleteCredentialsAreRefused() throws IOException {
    assertThatThrownBy(() -> Credentials.of(Map.of(VIEWER, "1234"))).hasMessageContaining("short");
    assertThatThrownBy(() -> Credentials.of(Map.of(VIEWER, "the-same", OPERATOR, "the-same")))
        .hasMessageContaining("a viewer could command");
    assertThatThrownBy(() -> Credentials.of(Map.of(BROKER_PASSWORD, "x")))
        .hasMessageContaining(BROKER_USER);
    Path unclear =
        Files.writeString(folder.resolve("unclear.env"), VIEWER + "=long-enough # new\n");
    assertThatThrownBy(() -> Credentials.read(unclear, Map.of())).hasMessageContaining("in quotes");
    Path empty = Files.writeString(folder.resolve("empty.env"), OPERATOR + "=\n");
    assertThatThrownBy(() -> Credentials.read(empty, Map.of())).hasMessageContaining("nothing");
  }

  @Test
  void anyAddressButLoopbackNeedsAPassword() throws IOException {
    InetAddress everywhere = InetAddress.getByAddress(new byte[4]);
    Credentials none = Credentials.of(Map.of(OPERATOR, ""));
    none.checkMayListenOn(InetAddress.getLoopbackAddress());
    Credentials.of(Map.of(VIEWER, "just-looking")).checkMayListenOn(everywhere);
    assertThatThrownBy(() -> none.checkMayListenOn(everywhere))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(OPERATOR);
  }
}
