package org.placewright.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.placewright.motion.Plan;
import org.placewright.simulation.BatchOptions;
import org.placewright.simulation.PartTraits;
import org.placewright.simulation.Scenario;
import org.placewright.simulation.Simulator;
import org.placewright.support.Wording;
import org.placewright.testing.Browser;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.RandomJobs.Kind;
import org.placewright.testing.SharedBrowser;

/** The report in a real browser. */
class ReportPageTest {
  @RegisterExtension static final SharedBrowser SHARED = new SharedBrowser();

  private Browser browser;
  @TempDir private Path folder;

  @AfterEach
  void consoleIsQuietAndNothingWasFetched() {
    if (browser != null) {
      assertThat(browser.consoleErrors()).isEmpty();
      assertThat(browser.script("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
    }
  }

  @ParameterizedTest
  @EnumSource
  void playsAndScrubsOnEveryClassOfMachine(Kind kind) {
    Plan plan = RandomJobs.withRework(RandomJobs.extended(3, kind, 30), 2).plan(1);
    open(Report.of(plan));
    String atHome = picture("machine");
    String emptyBoard = picture("board");

    browser.press("Play");
    browser.await("the head to move", () -> !picture("machine").equals(atHome));
    browser.find("[type=range]").sendKeys(Keys.END);

    browser.awaitText(".caption", "Park at home");
    browser.awaitText(".play", "Play");
    String end = Wording.seconds(plan.cycleTime());
    assertThat(browser.text(".clock")).isEqualTo(end.replace(" s", " / ") + end);
    assertThat(picture("board")).isNotEqualTo(emptyBoard);
    browser.find("[type=range]").sendKeys(Keys.HOME);
    assertThat(picture("board")).isEqualTo(emptyBoard);
  }

  @Test
  void timelineAndStepButtonsLeadThroughTheCycle() {
    open(Report.of(SmallPlans.oneTrip("demo", 0, "R1", "R2")));

    // The middle of the 8 s falls in the first place, which lasts from 3 s to 5 s.
    browser.find(".plot").click();
    assertThat(browser.text(".caption")).isEqualTo("Trip 1 of 1 · Place R1 · spindle 1");
    browser.press("‹");
    assertThat(browser.text(".caption")).isEqualTo("Trip 1 of 1 · Pick R2 from demo 1 · spindle 2");
    assertThat(browser.text(".clock")).isEqualTo("1.50 / 8.00 s");
  }

  @Test
  void zoomsToTheBoardAndBack() {
    open(Report.of(RandomJobs.plain(1, Kind.REVOLVER, 20).plan(1)));
    String fitted = picture("board");

    browser.find(".board canvas").sendKeys("+");
    assertThat(picture("board")).isNotEqualTo(fitted);
    browser.find("[aria-label='Fit: Board']").click();
    assertThat(picture("board")).isEqualTo(fitted);
    browser.press("Board");
    assertThat(browser.find(".pane.machine").isDisplayed()).isFalse();
  }

  @Test
  void boardTextStaysText() {
    String name = "</script><!--<img src=x>{{script}}$1";
    open(Report.of(SmallPlans.oneTrip(name, 0, "<script>")));

    browser.find("[type=search]").sendKeys("<script>");
    new Actions(browser.driver()).moveToElement(browser.find(".board canvas")).perform();

    assertThat(browser.text("h1")).isEqualTo(name + " on " + name);
    assertThat(browser.text(".caption")).contains("Place <script>");
    assertThat(browser.text(".tip")).startsWith("<script>: " + name);
    assertThat(browser.text(".sheet td")).contains(name, "<script>");
    assertThat(browser.script("return document.querySelectorAll('script, img').length"))
        .isEqualTo(2L);
  }

  @Test
  void batchHistogramHoldsEveryRun() {
    Plan plan = RandomJobs.plain(1, Kind.DESKTOP, 10).plan(1);
    Scenario faulty =
        Scenario.FAULTLESS.withParts(part -> new PartTraits(0.1, 0, 0, 30, PartTraits.FULL));

    open(Report.of(plan).addBatch(Simulator.run(plan, faulty, BatchOptions.of(10, 25, 1))));

    assertThat(
            browser.script(
                "return [...document.querySelectorAll('.bin title')]"
                    + ".reduce((runs, title) => runs + parseInt(title.textContent), 0)"))
        .isEqualTo(25L);
    assertThat(browser.text("main")).contains("Batch of 10 boards", "Mispicks", "100.0% of runs");
  }

  @Test
  void sheetPrintsAlone() {
    open(Report.of(SmallPlans.oneTrip("demo", 0, "R1")));
    browser.script("window.print = () => {}");

    browser.press("Print this sheet");
    browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    String headings = browser.text("h1, h2, button");
    browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));

    assertThat(headings).isEqualTo("Feeder loading sheet");
  }

  private void open(Report report) {
    browser = SHARED.get();
    Path file = folder.resolve("report.html");
    report.write(file);
    browser.open(file.toUri().toString());
    browser.await("a first frame", () -> picture("machine").length() > 3000);
  }

  private String picture(String pane) {
    return (String)
        browser.script("return arguments[0].toDataURL()", browser.find("." + pane + " canvas"));
  }
}
