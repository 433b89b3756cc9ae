package org.placewright.execution.journal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.placewright.execution.StartPoint;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.JobListener;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

/**
 * One board's progress on disk. Whatever changes the board is recorded and flushed before it begins
 * and again when it is done, so after any crash at most one action is in doubt.
 */
public final class Journal implements JobListener, AutoCloseable {
  private final JournalFile file;
  private final Plan plan;
  private final Optional<Replay> replay;
  private final List<String> nozzles;
  private boolean recording;

  private Journal(JournalFile file, Plan plan, Optional<Replay> replay) {
    this.file = file;
    this.plan = plan;
    this.replay = replay;
    nozzles = new ArrayList<>(startPoint().map(StartPoint::nozzles).orElse(plan.setup().nozzles()));
    recording = replay.isPresent();
  }

  /** Whether this file records a board that was begun and not finished, by any plan. */
  public static boolean unfinished(Path path) {
    if (JournalFile.isOpen(path)) {
      throw new IllegalStateException("The journal " + path + " is in use.");
    }
    try {
      return isUnfinished(JournalFile.parse(path, Files.readAllBytes(path)).records());
    } catch (NoSuchFileException absent) {
      return false;
    } catch (IOException failure) {
      throw new BadInputException("The journal " + path + " cannot be read.", failure);
    }
  }

  /** Whether a journal can be kept here now. */
  public static boolean isAvailable(Path path) {
    try (JournalFile file = JournalFile.open(path)) {
      file.read();
      return true;
    } catch (BadInputException unusable) {
      return false;
    }
  }

  /** For a new board. An unfinished one is kept safe, unless the caller has chosen to forget it. */
  public static Journal create(Path path, Plan plan, boolean forgetUnfinished) {
    return open(
        path,
        file -> {
          if (isUnfinished(file.read().records()) && !forgetUnfinished) {
            throw new BadInputException(
                path
                    + " records an unfinished board. Go on with it by --resume, or put in a bare"
                    + " board and add --new-board.");
          }
          // From now on, a resume must not take the bare board for the one recorded here.
          file.keep(0);
          return new Journal(file, plan, Optional.empty());
        });
  }

  /** Goes on with the unfinished board, which must be this plan's. */
  public static Journal resume(Path path, Plan plan) {
    if (!Files.exists(path)) {
      throw new BadInputException(
          "There is no journal "
              + path
              + " to resume. Name it with --journal, or leave out --resume.");
    }
    return open(
        path,
        file -> {
          JournalFile.Content content = file.read();
          List<JsonNode> records = content.records();
          if (records.isEmpty()) {
            // It was cut off before the first pick.
            return new Journal(file, plan, Optional.empty());
          }
          checkResumable(path, plan, records);
          Replay replay = new Replay(path, plan, records);
          file.keep(content.length());
          return new Journal(file, plan, Optional.of(replay));
        });
  }

  private static void checkResumable(Path path, Plan plan, List<JsonNode> records) {
    if (!records.get(0).path("plan").asText().equals(Fingerprint.of(plan))) {
      throw new BadInputException(
          path
              + " is the journal of another plan, for the board "
              + records.get(0).path("board")
              + ". Resume with the plan file that began it.");
    }
    if (isDone(records)) {
      throw new BadInputException(
          "The board in " + path + " is finished. Leave out --resume to begin the next one.");
    }
  }

  private static Journal open(Path path, Function<JournalFile, Journal> opening) {
    JournalFile file = JournalFile.open(path);
    try {
      return opening.apply(file);
    } catch (RuntimeException refusal) {
      file.close();
      throw refusal;
    }
  }

  private static boolean isUnfinished(List<JsonNode> records) {
    return records.size() > 1 && !isDone(records);
  }

  private static boolean isDone(List<JsonNode> records) {
    return records.get(records.size() - 1).path("event").asText().equals("done");
  }

  /** How far the board had come, if it is being resumed. */
  public Optional<StartPoint> startPoint() {
    return replay.map(Replay::startPoint);
  }

  /** Feeders whose pick was cut off, so that their pocket may be empty. */
  public Set<Feeder> unfedFeeders() {
    return replay.map(Replay::unfed).orElse(Set.of());
  }

  /** A bare board is on the table: the last board's records give way to its. */
  public void beginBoard() {
    ObjectNode header = JournalFile.JSON.createObjectNode();
    header.put("journal", "placewright").put("format", JournalFile.FORMAT);
    header.put("board", plan.board().name()).put("plan", Fingerprint.of(plan));
    nozzles.forEach(header.putArray("nozzles")::add);
    file.keep(0);
    file.append(header, true);
    file.flushFolder();
    recording = true;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.StepStarted started) {
      begin(started.command());
    } else if (event instanceof Event.StepDone done && done.command().kind() == Action.Kind.PICK) {
      // Losing this record costs one part from the tape, which is not worth a flush.
      write(record("picked"), false);
    } else if (event instanceof Event.Placed placed) {
      write(record("placed").put("ref", placed.ref()), true);
    } else if (event instanceof Event.Lifted lifted) {
      write(record("lifted").put("ref", lifted.ref()), true);
    } else if (event instanceof Event.NozzleChanged change) {
      nozzles.set(change.spindle() - 1, change.nozzle());
      write(
          record("changed").put("spindle", change.spindle()).put("nozzle", change.nozzle()), true);
    } else if (event instanceof Event.Answered answer) {
      write(record("answered").put("happened", answer.happened()), true);
    } else if (event instanceof Event.Skipped skipped) {
      write(record("skipped").put("ref", skipped.ref()), true);
    } else if (event instanceof Event.Refilled refilled) {
      write(record("refilled").put("bank", refilled.feeder().bank()), false);
    } else if (event instanceof Event.BoardDone) {
      write(record("done"), true);
      recording = false;
    }
  }

  private void begin(Command command) {
    Action action = command.action();
    switch (action.kind()) {
      case PICK -> {
        for (Handled part : command.parts()) {
          String bank = plan.setup().feeders().get(part.feeder()).bank();
          write(record("picking").put("bank", bank).put("slot", part.slot()), true);
        }
      }
      case PLACE -> write(record("placing", action).put("ref", action.ref()), true);
      case LIFT -> write(record("lifting", action).put("ref", action.ref()), true);
      case CHANGE -> write(record("changing", action).put("nozzle", action.nozzle()), true);
      case INSPECT, DISCARD, PARK -> {}
    }
  }

  private static ObjectNode record(String event) {
    return JournalFile.JSON.createObjectNode().put("event", event);
  }

  private static ObjectNode record(String event, Action action) {
    return record(event).put("spindle", action.spindle());
  }

  private void write(ObjectNode record, boolean flush) {
    if (recording) {
      file.append(record, flush);
    }
  }

  /** Empties the journal, so that closing it removes its file. */
  public void delete() {
    recording = false;
    file.keep(0);
  }

  @Override
  public void close() {
    file.close();
  }
}
