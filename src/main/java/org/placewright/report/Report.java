package org.placewright.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanResult;
import org.placewright.report.Block.Figure;
import org.placewright.report.Block.Note;
import org.placewright.simulation.BatchResult;
import org.placewright.support.AtomicFile;

/**
 * One HTML page that needs no network. It opens with headline figures and advice; sections follow
 * in the order added, and sheets come last. Each {@code add} method returns this report.
 */
public final class Report {
  private final String title;
  private final String subtitle;
  private final List<Figure> headline = new ArrayList<>();
  private final List<Note> advice = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  /** What the page's script receives. */
  record Content(String title, String subtitle, List<Figure> headline, List<Section> sections) {}

  /** An empty report. */
  public Report(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** The report on a plan whose baseline and lower bound are not known. */
  public static Report of(Plan plan) {
    List<Levers.Lever> levers = Levers.of(plan);
    Report report =
        new Report(PlanSections.name(plan), PlanSections.describe(plan))
            .addHeadline(PlanSections.figures(plan))
            .addAdvice(PlanAdvice.of(plan, levers))
            .add(PlanSections.cycle(plan))
            .add(PlanSections.time(plan, levers))
            .add(LoadingSheet.of("Feeder loading sheet", plan));
    LooseSection.of(plan).ifPresent(report::add);
    return report;
  }

  /** The report on a fresh plan. */
  public static Report of(PlanResult result) {
    return of(result.plan())
        .addHeadline(PlanSections.yardsticks(result))
        .addAdvice(PlanAdvice.onGap(result))
        .addRemarks(result.notes());
  }

  /** Adds a simulated batch. Its time, its advice and its section go first. */
  public Report addBatch(BatchResult batch) {
    headline.add(0, BatchSections.headline(batch));
    advice.addAll(0, BatchAdvice.of(batch));
    sections.add(0, BatchSections.batch(batch));
    return add(BatchSections.reels(batch));
  }

  /** Adds which of the file's rows were left out, and what was assumed in reading it. */
  public Report addRemarks(LoadedBoard loaded) {
    return addRemarks(List.of("Read from the file, " + loaded.summary() + "."))
        .addRemarks(loaded.notes());
  }

  /** Adds what else the reader should know about the inputs. */
  public Report addRemarks(List<String> sentences) {
    remarks.addAll(sentences);
    return this;
  }

  public Report addHeadline(List<Figure> figures) {
    headline.addAll(figures);
    return this;
  }

  /** Adds to "What to change". */
  public Report addAdvice(List<Note> notes) {
    advice.addAll(notes);
    return this;
  }

  public Report add(Section section) {
    sections.add(section);
    return this;
  }

  /** Adds one of several plans: its figures, its animated cycle and its loading sheet. */
  public Report addPlan(String label, Plan plan) {
    return add(PlanSections.summary(label, plan))
        .add(LoadingSheet.of("Loading sheet: " + label, plan));
  }

  /** Replaces the file atomically. */
  public void write(Path file) {
    AtomicFile.write(file, html());
  }

  public String html() {
    return Page.html(content());
  }

  Content content() {
    List<Section> all = new ArrayList<>(sections);
    if (!remarks.isEmpty()) {
      all.add(Section.of("Remarks", remarks.stream().map(Block.Text::new).toArray(Block[]::new)));
    }
    all.sort(Comparator.comparing(Section::sheet));
    if (!advice.isEmpty()) {
      all.add(0, Section.of("What to change", new Block.Notes(advice)));
    }
    return new Content(title, subtitle, List.copyOf(headline), all);
  }
}
