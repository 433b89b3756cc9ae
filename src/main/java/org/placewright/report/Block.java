package org.placewright.report;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** Something that a section shows. All text is plain text; the page never reads it as markup. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
public sealed interface Block
    permits Block.Text, Block.Figures, Block.Notes, Block.Table, Block.Bars, Histogram, Playback {

  /** A paragraph. */
  record Text(String text) implements Block {}

  /** A row of large numbers. */
  record Figures(List<Figure> figures) implements Block {
    public Figures {
      figures = List.copyOf(figures);
    }
  }

  /** A large number with its unit, under a label and above a remark that may be empty. */
  record Figure(String label, String value, String remark) {}

  /** Findings, the weightiest first. */
  record Notes(List<Note> notes) implements Block {
    public Notes {
      notes = List.copyOf(notes);
    }
  }

  /** What to do, and the figures that say so. */
  record Note(String advice, String evidence) {}

  /** Rows of text under a title that may be empty. */
  record Table(String title, List<Column> columns, List<List<String>> rows) implements Block {
    public Table {
      columns = List.copyOf(columns);
      rows = rows.stream().map(List::copyOf).toList();
      for (List<String> row : rows) {
        if (row.size() != columns.size()) {
          throw new IllegalArgumentException(row + " does not fit the columns " + columns);
        }
      }
    }
  }

  /** A table's heading and how its cells are set. */
  record Column(String title, Style style) {
    /** {@code TICK} shows a box to tick on paper, and no text. */
    public enum Style {
      TEXT,
      NUMBER,
      TICK
    }

    public static Column text(String title) {
      return new Column(title, Style.TEXT);
    }

    public static Column number(String title) {
      return new Column(title, Style.NUMBER);
    }
  }

  /** Horizontal bars on one scale, which starts at zero. */
  record Bars(String title, List<Bar> bars) implements Block {
    public Bars {
      bars = List.copyOf(bars);
    }
  }

  /** One bar; {@code text} is its value as the reader should see it. */
  record Bar(String label, double value, String text, Tone tone) {}

  /** A bar's colour. Those named after the machine's activities match the timeline. */
  enum Tone {
    ACCENT,
    MUTED,
    WARNING,
    TRAVEL,
    PICK,
    INSPECT,
    PLACE,
    CHANGE,
    WAIT
  }
}
