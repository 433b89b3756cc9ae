package org.placewright.bridge.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.placewright.bridge.settings.Dialect;
import org.placewright.execution.rig.RigException;

/**
 * Gets commands to Marlin exactly once over a line that may damage or lose anything.
 *
 * <p>A number is never used for two commands, and Marlin takes numbers only in order, so sending a
 * line again cannot repeat it. An {@code ok} names no line, though. So after anything unusual a
 * <em>fence</em> follows: a line that echoes its own number. Once that echo is heard, all before it
 * has been done, and no stale {@code ok} is on its way.
 */
final class MarlinLines {
  private static final String FENCE = "M118 sync";
  private static final int MOST_ROUNDS = 40;

  /** Seconds between Marlin's busy messages. */
  private static final double BUSY_PERIOD = 2;

  private final Dialect dialect;
  private final Wire wire;
  private final NavigableMap<Integer, String> sent = new TreeMap<>();
  private int last;

  /** The last fence's own ok was not heard, and may yet be taken for the next command's. */
  private boolean okOwed;

  MarlinLines(Dialect dialect, Wire wire) {
    this.dialect = dialect;
    this.wire = wire;
  }

  static String frame(int number, String command) {
    String line = "N" + number + " " + command;
    return line + "*" + line.chars().reduce(0, (sum, next) -> sum ^ next) + "\n";
  }

  /** Restarts the numbering, and waits out a boot or what an earlier host left running. */
  void begin() {
    double began = wire.now();
    double deadline = began + dialect.giveUpTime();
    for (int attempt = 1; wire.now() < deadline; attempt++) {
      // The line end closes any half line, which is then refused for want of a checksum.
      wire.write("\n" + frame(0, "M110 N0") + frame(1, FENCE + "-" + attempt + "."));
      double again = wire.now() + dialect.replyTime();
      for (var line = wire.read(again); line.isPresent(); line = wire.read(again)) {
        if (line.get().contains("sync-" + attempt + ".")) {
          okOwed = !wire.read(wire.now() + dialect.replyTime()).orElse("").startsWith("ok");
          last = 1;
          return;
        }
        if (MarlinReply.parse(line.get()).kind() == MarlinReply.Kind.BUSY) {
          deadline = Math.min(began + dialect.homingTime(), wire.now()) + dialect.giveUpTime();
        }
        if (wire.now() > again) {
          break;
        }
      }
    }
    throw Faults.noAnswer("Marlin");
  }

  /** Throws if the controller has restarted or halted since the last command. */
  void watch() {
    for (var line = wire.read(0); line.isPresent(); line = wire.read(0)) {
      failOn(MarlinReply.parse(line.get()));
    }
  }

  /** An unknown command is a fault unless it is {@code optional}. */
  List<String> send(String command, double seconds, boolean optional) {
    watch();
    sent.headMap(last - MOST_ROUNDS).clear();
    return new Exchange(command, seconds, optional).run();
  }

  private int number(String command) {
    sent.put(++last, command);
    return last;
  }

  private int newFence() {
    return number(FENCE + (last + 1) + ".");
  }

  private static void failOn(MarlinReply reply) {
    if (reply.kind() == MarlinReply.Kind.RESTART) {
      throw Faults.restarted();
    }
    if (reply.kind() == MarlinReply.Kind.FAULT) {
      throw new RigException(
          "The controller reports \"" + reply.detail() + "\".",
          "Remove the cause, reset the controller, then resume the job.");
    }
  }

  /** One command, until it is known to be done. */
  private final class Exchange {
    private final String command;
    private final double seconds;
    private final boolean optional;
    private final List<String> printed = new ArrayList<>();
    private final int own;
    private int cursor;

    /** When the controller last showed where it stands, by an ok or by asking for a line. */
    private double lastProgress = wire.now();

    private boolean inDoubt;
    private boolean fenceHeard;
    private int silences;
    private int strangeRequests;

    Exchange(String command, double seconds, boolean optional) {
      this.command = command;
      this.seconds = seconds;
      this.optional = optional;
      own = number(command);
      cursor = own;
      inDoubt = okOwed;
      okOwed = false;
    }

    List<String> run() {
      for (int round = 0; round < MOST_ROUNDS; round++) {
        String line = sent.getOrDefault(cursor, "");
        wire.write(frame(cursor, line));
        if (listen(line)) {
          return printed;
        }
      }
      throw new RigException(
          "The line to the controller is too noisy to get \"" + command + "\" through.",
          "Use a shorter or shielded cable and check rig.baud, then resume the job.");
    }

    /** True when all is done; otherwise the cursor is left at the line to send next. */
    private boolean listen(String line) {
      boolean fence = line.startsWith(FENCE);
      double deadline = wire.now() + (fence ? 0 : 1.2 * seconds) + dialect.replyTime();
      int wanted = 0;
      for (var heard = next(deadline); heard.isPresent(); heard = next(deadline)) {
        MarlinReply reply = heard.get();
        switch (reply.kind()) {
          case BUSY ->
              deadline = Math.max(deadline, wire.now() + BUSY_PERIOD + dialect.replyTime());
          case RESEND -> wanted = Integer.parseInt(reply.detail());
          case LINE_ERROR -> inDoubt = true;
          case UNKNOWN_COMMAND -> wanted = isDamaged(reply.detail(), line) ? cursor : wanted;
          case OK -> {
            // An ok ahead of the last fence's echo may be any earlier line's.
            if (fenceHeard || wanted > 0 || !fence || cursor < last) {
              return fenceHeard || (wanted > 0 ? rewind(wanted) : advance());
            }
          }
          default -> printed.add(reply.detail());
        }
      }
      okOwed = fenceHeard;
      return fenceHeard || (wanted > 0 ? rewind(wanted) : probe());
    }

    private Optional<MarlinReply> next(double deadline) {
      Optional<String> line = wire.read(deadline);
      Optional<MarlinReply> reply = line.map(MarlinReply::parse);
      reply.ifPresent(MarlinLines::failOn);
      fenceHeard |= last > own && line.orElse("").contains("sync" + last + ".");
      boolean answer = line.orElse("").matches("(ok|Error|Resend).*");
      double limit = 2 * seconds + dialect.replyTime() + dialect.giveUpTime();
      if (!answer && !fenceHeard && wire.now() - lastProgress > limit) {
        throw Faults.overdue(command, limit);
      }
      return reply;
    }

    /** A line whose N was damaged comes back as an unknown command, but not as it was meant. */
    private boolean isDamaged(String echoed, String line) {
      if (!echoed.equals(line) && !echoed.equals("N" + cursor + " " + line)) {
        return true;
      }
      if (optional || line.startsWith(FENCE)) {
        return false;
      }
      throw Faults.refused(line, "unknown command");
    }

    private boolean advance() {
      lastProgress = wire.now();
      if (cursor == last && !inDoubt) {
        return true;
      }
      cursor = cursor < last ? cursor + 1 : newFence();
      return false;
    }

    private boolean rewind(int wanted) {
      lastProgress = wire.now();
      inDoubt = true;
      // Once, a number from long ago is noise. Again, it is a restart whose greeting was missed.
      if (!sent.containsKey(wanted) && wanted != last + 1 && ++strangeRequests > 2) {
        throw Faults.restarted();
      }
      cursor = sent.containsKey(wanted) ? wanted : newFence();
      return false;
    }

    /** Marlin ignores a repeated line, so repeating a fence keeps its queue short. */
    private boolean probe() {
      inDoubt = true;
      silences++;
      cursor = last > own && silences % 2 == 0 ? last : newFence();
      return false;
    }
  }
}
