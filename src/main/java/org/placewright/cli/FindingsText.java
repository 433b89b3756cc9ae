package org.placewright.cli;

import java.io.PrintWriter;
import org.placewright.report.Block;
import org.placewright.report.Block.Column;
import org.placewright.report.Block.Figure;
import org.placewright.report.Section;
import org.placewright.report.floor.Findings;

/** Findings for a terminal: figures, paragraphs and tables. Charts are for the report alone. */
final class FindingsText {
  private FindingsText() {}

  static void print(Findings findings, PrintWriter out) {
    out.println(findings.title() + ": " + findings.subtitle());
    out.println();
    int labels =
        findings.figures().stream().mapToInt(figure -> figure.label().length()).max().orElse(0);
    for (Figure figure : findings.figures()) {
      String padding = " ".repeat(labels - figure.label().length() + 2);
      out.println(figure.label() + padding + figure.value() + " (" + figure.remark() + ")");
    }
    for (Section section : findings.sections()) {
      out.println();
      out.println(section.title());
      for (Block block : section.blocks()) {
        if (block instanceof Block.Text text) {
          out.println("  " + text.text());
        } else if (block instanceof Block.Table table) {
          print(table, out);
        }
      }
    }
  }

  private static void print(Block.Table table, PrintWriter out) {
    TextTable text =
        new TextTable(
            table.columns().stream()
                .map(column -> (column.style() == Column.Style.NUMBER ? ">" : "") + column.title())
                .toArray(String[]::new));
    table.rows().forEach(row -> text.row(row.toArray()));
    text.print(out);
  }
}
