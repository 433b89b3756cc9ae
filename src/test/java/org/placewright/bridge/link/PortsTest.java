package org.placewright.bridge.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortsTest {
  @TempDir Path folder;

  @Test
  void usbPortsAreNamedAndConsolesAndAbsentPortsLeftOut() throws IOException {
    Path terminals = Files.createDirectory(folder.resolve("tty"));
    Path usb = Files.createDirectories(folder.resolve("usb/interface"));
    Files.writeString(usb.resolveSibling("manufacturer"), "Acme\n");
    Files.writeString(usb.resolveSibling("product"), "Motion board\n");
    Files.createSymbolicLink(
        Files.createDirectory(terminals.resolve("ttyACM0")).resolve("device"), usb);
    Files.createDirectory(terminals.resolve("tty1"));
    Files.writeString(
        Files.createDirectories(terminals.resolve("ttyS3/device")).resolveSibling("type"), "0\n");

    assertThat(Ports.listLinux(terminals))
        .containsExactly(new Ports.Port("/dev/ttyACM0", "Acme Motion board"));
  }

  @Test
  void aPortHasOneUserAtATime() {
    String device = folder.resolve("port").toString();
    PortLock first = PortLock.acquire(device);

    assertThatThrownBy(() -> PortLock.acquire(device)).hasMessageContaining("in use");
    first.close();
    PortLock.acquire(device).close();
  }

  @Test
  void anOrdinaryFileIsNoPortAndIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "{}");

    assertThatThrownBy(() -> SerialLink.open(file.toString(), 9600))
        .hasMessageContaining("not a serial port");
    assertThat(file).hasContent("{}");
  }
}
