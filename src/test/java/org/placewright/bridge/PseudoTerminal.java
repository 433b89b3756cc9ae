package org.placewright.bridge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.placewright.bridge.link.Link;
import org.placewright.bridge.link.SerialLink;
import org.placewright.bridge.virtual.VirtualRig;
import org.placewright.execution.rig.RigException;
import org.placewright.testing.Programs;

/** A real pseudo-terminal from socat, with a virtual rig at its far end. */
public final class PseudoTerminal implements AutoCloseable {
  private final Path port;
  private final Process socat;
  private final Thread pump;
  private volatile Consumer<String> watcher = bytes -> {};
  private volatile boolean closed;

  /** {@code timeScale} is that of the rig's clock. */
  public PseudoTerminal(Path folder, VirtualRig rig, double timeScale)
      throws IOException, InterruptedException {
    port = folder.resolve("port");
    Path far = folder.resolve("far");
    String program = Programs.require("socat").toString();
    socat = new ProcessBuilder(program, end(port), end(far)).start();
    for (int i = 0; i < 2000 && !(Files.exists(port) && Files.exists(far)); i++) {
      Thread.sleep(5);
    }
    Link serial = SerialLink.open(far.toString(), 115_200);
    pump = new Thread(() -> pump(serial, rig.plugIn(), timeScale), "virtual-rig");
    pump.setDaemon(true);
    pump.start();
  }

  private static String end(Path link) {
    return "pty,raw,echo=0,ignoreeof,link=" + link;
  }

  public String port() {
    return port.toString();
  }

  /** Is told what the host writes, as soon as it is off the wire. */
  public void watch(Consumer<String> other) {
    watcher = other;
  }

  private void pump(Link serial, Link rig, double timeScale) {
    try (serial) {
      while (!closed) {
        String fromHost = serial.read(0);
        if (!fromHost.isEmpty()) {
          watcher.accept(fromHost);
          rig.write(fromHost);
        }
        String fromRig = rig.read(0.0002 * timeScale);
        if (!fromRig.isEmpty()) {
          serial.write(fromRig);
        }
      }
    } catch (RigException pulled) {
      closed = true;
    }
  }

  /** Makes the device vanish, as when its cable is pulled. */
  public void pull() {
    socat.destroy();
  }

  @Override
  public void close() throws InterruptedException {
    closed = true;
    pump.join();
    socat.destroy();
    socat.waitFor();
  }
}
