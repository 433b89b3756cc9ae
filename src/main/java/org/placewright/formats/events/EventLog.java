package org.placewright.formats.events;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.JobListener;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Trees;
import org.placewright.motion.Plan;
import org.placewright.support.Spelling;

/** Writes a job's events as JSON Lines, after one line that names the format and the job. */
public final class EventLog implements JobListener, AutoCloseable {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final JsonGenerator json;
  private @Nullable IOException failure;

  public EventLog(Writer out, Plan plan) throws IOException {
    json = FACTORY.createGenerator(out).setRootValueSeparator(null);
    writeLine(
        Trees.map(
            "format",
            Documents.FORMAT,
            "time",
            0,
            "event",
            "job",
            "job",
            plan.board().name(),
            "machine",
            plan.machine().name()));
  }

  @Override
  public void on(Event event) {
    // A step's one line, written when it is done, also says when it began.
    if (failure == null && !(event instanceof Event.StepStarted)) {
      try {
        writeLine(EventTree.of(event));
      } catch (IOException unwritten) {
        failure = unwritten;
      }
    }
  }

  /** Flushes, and leaves the writer open. A failure to write is thrown here, not into the job. */
  @Override
  public void close() throws IOException {
    if (failure != null) {
      throw failure;
    }
    json.close();
  }

  private void writeLine(Map<String, Object> line) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Object> field : line.entrySet()) {
      json.writeFieldName(field.getKey());
      if (field.getValue() instanceof Point point) {
        json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
      } else if (field.getValue() instanceof Enum<?> constant) {
        json.writeString(Spelling.of(constant));
      } else {
        json.writeObject(field.getValue());
      }
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }
}
