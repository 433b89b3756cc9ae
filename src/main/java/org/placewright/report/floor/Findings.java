package org.placewright.report.floor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.placewright.report.Block;
import org.placewright.report.Block.Column;
import org.placewright.report.Block.Figure;
import org.placewright.report.Report;
import org.placewright.report.Section;

/** Headline figures and sections that read as well in a terminal as on a page. */
public record Findings(
    String title, String subtitle, List<Figure> figures, List<Section> sections) {
  public Findings {
    figures = List.copyOf(figures);
    sections = List.copyOf(sections);
  }

  /** These findings, followed by the figures and sections of others. */
  public Findings and(Findings more) {
    return new Findings(
        title,
        subtitle,
        Stream.concat(figures.stream(), more.figures.stream()).toList(),
        Stream.concat(sections.stream(), more.sections.stream()).toList());
  }

  /** A report that begins with them. */
  public Report report() {
    Report report = new Report(title, subtitle).addHeadline(figures);
    sections.forEach(report::add);
    return report;
  }

  /** A heading that starts with {@code >} is that of a column of numbers. */
  static Block.Table table(List<List<String>> rows, String... headings) {
    return new Block.Table(
        "",
        Arrays.stream(headings)
            .map(
                heading ->
                    heading.startsWith(">")
                        ? Column.number(heading.substring(1))
                        : Column.text(heading))
            .toList(),
        rows);
  }
}
