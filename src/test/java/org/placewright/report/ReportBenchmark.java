package org.placewright.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.placewright.motion.Plan;
import org.placewright.testing.Browser;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.RandomJobs.Kind;

/** Writes reports of 5,000 parts and times their playback in headless Chromium, without a GPU. */
public final class ReportBenchmark {
  private static final int PARTS = 5000;
  private static final String FRAME_INTERVALS =
      """
      const done = arguments[0];
      const times = [];
      requestAnimationFrame(function frame(now) {
        times.push(now);
        if (times.length < 300) requestAnimationFrame(frame);
        else done(times.slice(1).map((time, i) => time - times[i]));
      });
      """;

  private ReportBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("report", ".html");
    try (Browser browser = new Browser()) {
      browser.resize(1280, 1100);
      System.out.println("machine     write s  file MB  open s  frames/s  median ms  p95 ms");
      for (Kind kind : List.of(Kind.REVOLVER, Kind.SEQUENTIAL)) {
        measure(browser, kind, file);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void measure(Browser browser, Kind kind, Path file) throws IOException {
    Plan plan = RandomJobs.plain(1, kind, PARTS).plan(1);
    long start = System.nanoTime();
    Report.of(plan).write(file);
    long written = System.nanoTime();
    browser.open(file.toUri().toString());
    browser.find(".clock");
    long opened = System.nanoTime();
    browser.find(".transport select").sendKeys("100");
    browser.press("Play");
    double[] frames =
        ((List<?>) browser.driver().executeAsyncScript(FRAME_INTERVALS))
            .stream().mapToDouble(interval -> ((Number) interval).doubleValue()).toArray();
    if (!browser.text(".play").equals("Pause")) {
      throw new IllegalStateException("The cycle ended before the measurement did.");
    }
    System.out.printf(
        Locale.ROOT,
        "%-11s %7.2f %8.1f %7.2f %9.1f %10.1f %7.1f%n",
        kind.name().toLowerCase(Locale.ROOT),
        (written - start) / 1e9,
        Files.size(file) / 1e6,
        (opened - written) / 1e9,
        1000 / StatUtils.mean(frames),
        StatUtils.percentile(frames, 50),
        StatUtils.percentile(frames, 95));
  }
}
