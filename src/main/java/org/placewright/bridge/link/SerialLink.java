package org.placewright.bridge.link;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import jssc.SerialPort;
import jssc.SerialPortException;
import org.placewright.execution.rig.RigException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A serial port through jssc. It polls, because jssc's timed reads burn a third of a core and its
 * blocking reads never return once the device has gone.
 */
public final class SerialLink implements Link {
  private static final Logger LOG = LoggerFactory.getLogger(SerialLink.class);
  private static final long SHORTEST_POLL_NANOS = 100_000;
  private static final long LONGEST_POLL_NANOS = 2_000_000;
  private static final String SEE_PORTS = "'placewright ports' lists the serial ports.";

  private final String name;
  private final SerialPort port;
  private final PortLock lock;
  private volatile long lastTraffic = System.nanoTime();

  private SerialLink(String name, SerialPort port, PortLock lock) {
    this.name = name;
    this.port = port;
    this.lock = lock;
  }

  /** Opens a port for this process alone, with eight data bits and no parity. */
  public static SerialLink open(String name, int baud) {
    String device = device(name);
    PortLock lock = PortLock.acquire(device);
    SerialPort port = new SerialPort(device);
    try {
      port.openPort();
      // The result is false on a pseudo-terminal, which works all the same.
      port.setParams(baud, SerialPort.DATABITS_8, SerialPort.STOPBITS_1, SerialPort.PARITY_NONE);
      return new SerialLink(name, port, lock);
    } catch (SerialPortException failure) {
      lock.close();
      throw explain(name, failure);
    }
  }

  private static String device(String name) {
    if (name.matches("(?i)COM\\d+")) {
      return name.toUpperCase(Locale.ROOT);
    }
    try {
      return Path.of(name).toRealPath().toString();
    } catch (IOException | InvalidPathException absent) {
      throw new RigException("There is no port " + name + ".", SEE_PORTS, absent);
    }
  }

  private static RigException explain(String name, SerialPortException failure) {
    return switch (failure.getExceptionType()) {
      case SerialPortException.TYPE_PORT_BUSY -> PortLock.inUse(name);
      case SerialPortException.TYPE_PERMISSION_DENIED ->
          new RigException(
              "You may not open " + name + ".",
              "On Linux, join the port's group (usually dialout) and log in again.",
              failure);
      default -> new RigException(name + " is not a serial port.", SEE_PORTS, failure);
    };
  }

  @Override
  public void write(String bytes) {
    try {
      if (!port.writeBytes(bytes.getBytes(StandardCharsets.ISO_8859_1))) {
        throw Link.lost(name);
      }
      lastTraffic = System.nanoTime();
    } catch (SerialPortException failure) {
      throw Link.lost(name);
    }
  }

  @Override
  public String read(double seconds) {
    try {
      int count = port.getInputBufferBytesCount();
      if (count < 0) {
        throw Link.lost(name);
      }
      if (count > 0) {
        lastTraffic = System.nanoTime();
        return new String(port.readBytes(count), StandardCharsets.ISO_8859_1);
      }
    } catch (SerialPortException failure) {
      throw Link.lost(name);
    }
    // Most replies come at once; the longer the silence, the rarer the looks.
    long quiet = System.nanoTime() - lastTraffic;
    long pause = Math.max(SHORTEST_POLL_NANOS, Math.min(LONGEST_POLL_NANOS, quiet / 4));
    LockSupport.parkNanos(Math.min(pause, (long) (seconds * 1e9)));
    return "";
  }

  @Override
  public void close() {
    try {
      port.closePort();
    } catch (SerialPortException failure) {
      LOG.debug("{} did not close cleanly", name, failure);
    } finally {
      lock.close();
    }
  }
}
