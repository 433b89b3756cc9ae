package org.placewright.formats.yaml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes one of {@link Trees}' trees as JSON, with each map in a list on a line of its own. A long
 * list may be a {@link Stream}, so that it is never whole in memory. Numbers keep every digit, and
 * one that is not finite is null.
 */
public final class JsonText {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private JsonText() {}

  /** The text, with no line end after it. */
  public static String of(Map<String, ?> tree) {
    StringWriter out = new StringWriter();
    try {
      write(out, tree);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
  }

  public static void write(Writer out, Map<String, ?> tree) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      Layout layout = new Layout();
      json.setPrettyPrinter(layout);
      write(json, layout, tree, 0);
    }
  }

  /** A {@code depth} below 0 keeps the value on one line. */
  private static void write(JsonGenerator json, Layout layout, Object any, int depth)
      throws IOException {
    Object value = Trees.simplified(any);
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Double number && Double.isFinite(number)) {
      writeNumber(json, number);
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else if (value instanceof Map<?, ?> map) {
      writeMap(json, layout, map, depth);
    } else if (value instanceof Iterable<?> items) {
      writeList(json, layout, items.iterator(), depth);
    } else if (value instanceof Stream<?> items) {
      writeList(json, layout, items.iterator(), depth);
    } else {
      json.writeRawValue(Trees.literal(value));
    }
  }

  private static void writeNumber(JsonGenerator json, double number) throws IOException {
    if (number == (long) number) {
      json.writeNumber((long) number);
    } else {
      json.writeNumber(number);
    }
  }

  private static void writeMap(JsonGenerator json, Layout layout, Map<?, ?> map, int depth)
      throws IOException {
    int inner = depth < 0 ? depth : depth + 1;
    json.writeStartObject();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      layout.depth = inner;
      json.writeFieldName(String.valueOf(entry.getKey()));
      write(json, layout, entry.getValue(), inner);
    }
    layout.depth = map.isEmpty() ? -1 : depth;
    layout.breakLine(json);
    json.writeEndObject();
  }

  private static void writeList(JsonGenerator json, Layout layout, Iterator<?> items, int depth)
      throws IOException {
    boolean broken = false;
    json.writeStartArray();
    while (items.hasNext()) {
      Object item = items.next();
      broken |= depth >= 0 && item instanceof Map;
      layout.depth = broken ? depth + 1 : -1;
      write(json, layout, item, -1);
    }
    layout.depth = broken ? depth : -1;
    layout.breakLine(json);
    json.writeEndArray();
  }

  /** Starts the next key or item on a new line at {@code depth}, unless that is below 0. */
  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private int depth;

    void breakLine(JsonGenerator json) throws IOException {
      if (depth >= 0) {
        json.writeRaw("\n" + "  ".repeat(depth));
      }
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      breakLine(json);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      breakLine(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      writeArrayValueSeparator(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(depth < 0 ? ", " : ",");
      breakLine(json);
    }
  }
}
