package org.placewright.bridge.protocol;

import java.util.Optional;
import org.placewright.bridge.link.Link;
import org.placewright.bridge.link.RigClock;
import org.placewright.execution.rig.RigException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lines over a link, with a halt that no later line can slip past. */
public final class Wire {
  private static final Logger LOG = LoggerFactory.getLogger(Wire.class);
  private static final int LONGEST_LINE = 4096;

  private final Link link;
  private final RigClock clock;
  private final StringBuilder received = new StringBuilder();
  private volatile boolean halted;

  public Wire(Link link, RigClock clock) {
    this.link = link;
    this.clock = clock;
  }

  /** The fault of everything that is tried after a halt. */
  public static RigException aborted() {
    return new RigException(
        "The job was aborted.", "Clear the machine, then resume the job; it homes first.");
  }

  double now() {
    return clock.now();
  }

  synchronized void write(String bytes) {
    checkRunning();
    writeUrgent(bytes);
  }

  /** Sends these bytes next, and refuses all ordinary traffic from then on. Once is enough. */
  synchronized void halt(String bytes) {
    if (!halted) {
      halted = true;
      writeUrgent(bytes);
    }
  }

  /** Writes even after a halt. */
  synchronized void writeUrgent(String bytes) {
    link.write(bytes);
    LOG.info("> {}", printable(bytes));
  }

  /** The next line that is not blank, or nothing once the clock has passed {@code deadline}. */
  Optional<String> read(double deadline) {
    return read(deadline, true);
  }

  private Optional<String> read(double deadline, boolean heedHalt) {
    while (true) {
      if (heedHalt) {
        checkRunning();
      }
      Optional<String> line = takeLine();
      if (line.isPresent()) {
        return line;
      }
      double left = deadline - clock.now();
      String bytes = link.read(Math.max(0, left));
      received.append(bytes);
      if (left <= 0) {
        return takeLine();
      }
    }
  }

  /** Reads even after a halt. */
  Optional<String> readUrgent(double deadline) {
    return read(deadline, false);
  }

  private Optional<String> takeLine() {
    for (int end = received.indexOf("\n"); end >= 0; end = received.indexOf("\n")) {
      String line = printable(received.substring(0, end));
      received.delete(0, end + 1);
      if (!line.isEmpty()) {
        LOG.info("< {}", line);
        return Optional.of(line);
      }
    }
    if (received.length() > LONGEST_LINE) {
      received.setLength(0);
    }
    return Optional.empty();
  }

  /** A controller's words end up in messages, where they must not steer a terminal. */
  private static String printable(String text) {
    return text.strip().replaceAll("[^ -~]", "?");
  }

  private void checkRunning() {
    if (halted) {
      throw aborted();
    }
  }
}
