package org.placewright.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.placewright.bridge.RigOptions;
import org.placewright.execution.JobOptions;
import org.placewright.execution.JobRunner;
import org.placewright.execution.StartPoint;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.simulation.PacedRig;
import org.placewright.simulation.Scenario;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.station.Drive;
import org.placewright.telemetry.station.LoadedJob;
import org.placewright.telemetry.station.RigDrive;
import org.placewright.telemetry.station.StationSpec;
import org.placewright.testing.Browser;
import org.placewright.testing.SharedBrowser;

/** The dashboard in a real browser, with a real broker and stations. */
class DashboardPageTest {
  @RegisterExtension static final SharedBrowser SHARED = new SharedBrowser();
  private static final Machine RIG = MachineProfiles.bundled("lumenpnp-v4");
  private static final String STATE = ".banner .state";

  private Browser browser;
  private TestStation site;

  @BeforeEach
  void takeBrowser() {
    browser = SHARED.get();
  }

  @AfterEach
  void consoleIsQuietAndNothingCameFromElsewhere() {
    if (site == null) {
      return;
    }
    try (TestStation ending = site) {
      assertThat(browser.consoleErrors()).isEmpty();
      assertThat(
              (List<?>)
                  browser.script(
                      "return performance.getEntriesByType('resource').map(e => new URL(e.name).host)"))
          .allMatch(URI.create(ending.url()).getAuthority()::equals);
      browser.open("about:blank");
    }
  }

  @Test
  void loadsStartsHoldsResumesRefillsAndFinishesOnTheVirtualRig() throws Exception {
    site =
        TestStation.start(
            TestStation.spec("smt-1", RIG, TestStation.virtual(TestStation.shortOf("10k", 3), 15)));
    browser.open(site.url());
    browser.find(".tile").sendKeys(Keys.ENTER);
    browser.awaitText(".meaning", "Load a job");
    assertThat(enabled()).doesNotContain("Start");

    drop("small.csv", SmallBoard.CSV);
    browser.awaitText(".loading-list", "R_0603_1608Metric");
    browser.awaitText(STATE, "Idle");
    assertThat(enabled()).contains("Start").doesNotContain("Hold", "Resume");

    browser.find(".start").sendKeys(Keys.ENTER);
    browser.press("Hold");
    browser.awaitText(STATE, "Held");
    browser.press("Resume");
    browser.awaitText(".alarm.error", "10k");

    // Opened anew in the middle of the job, the page knows everything.
    browser.driver().navigate().refresh();
    browser.awaitText(STATE, "Suspended");
    browser.awaitText(".feeders .empty", "Empty");
    browser.awaitText(".loading-list", "100n");
    browser.find(".board canvas");

    browser.press("Confirm refill…");
    browser.find("dialog input").sendKeys("50", Keys.ENTER);
    browser.awaitText(STATE, "Complete");
    assertThat(browser.text(".counts")).contains("6 of 6 placed");
    browser.awaitText(".feeders td", "49");
    assertThat(browser.text(".alarm")).isEmpty();
  }

  @Test
  void boardTextStaysTextAndBadFileIsExplained(@TempDir Path folder) throws Exception {
    open(TestStation.spec("smt-1", SmallBoard.MACHINE, faultless()));
    browser.awaitText(".meaning", "Load a job");
    String markup = "<img src=x><script>";
    Path file = Files.writeString(folder.resolve("<b>.csv"), SmallBoard.CSV.replace("10k", markup));

    drop("notes.txt", "Nothing to place here.");
    browser.awaitText(".outcome.failed", "notes.txt");
    browser.find("[type=file]").sendKeys(file.toString());

    browser.awaitText(".loading-list td", markup);
    browser.awaitText(".feeders td", markup);
    browser.awaitText("h1", "<b>");
    assertThat(
            browser.script("return document.querySelectorAll('main :is(img, script, b)').length"))
        .isEqualTo(0L);
  }

  @Test
  void asksAboutThePartInDoubt() throws Exception {
    StartPoint cutOff =
        new StartPoint(
            Set.of("R1"),
            Set.of(),
            Set.of(),
            Optional.of(Action.place(1, "R2")),
            List.of(),
            Set.of(),
            Map.of());
    open(TestStation.spec("smt-1", SmallBoard.plan(), resuming(cutOff)));

    browser.press("Start");
    browser.find("dialog [type=radio]").click();
    browser.press("Start this board");
    browser.awaitText(".question", "R2");
    browser.press("Yes");

    browser.awaitText(STATE, "Complete");
    assertThat(browser.text(".alarm")).isEmpty();
  }

  @Test
  void asksBeforeAnUnfinishedBoardIsForgotten(@TempDir Path folder) throws Exception {
    RigOptions options =
        RigOptions.of("virtual").withTimeScale(100).withJournal(folder.resolve("journal"));
    open(
        TestStation.spec(
            "smt-1",
            SmallBoard.plan(RIG),
            new RigDrive(options, TestStation.shortOf("10k", 1), 1)));
    browser.press("Start");
    browser.awaitText(STATE, "Suspended");
    browser.press("Stop");
    browser.awaitText(STATE, "Stopped");

    drop("other.csv", SmallBoard.CSV.replace("100n", "1u"));
    browser.press("It is off the table");

    browser.awaitText("h1", "other");
  }

  @Test
  void refusalIsShownWithItsReason() throws Exception {
    open(
        TestStation.spec(
            "smt-1", SmallBoard.plan(), TestStation.simulated(TestStation.shortOf("10k", 1), 100)));
    browser.press("Start");
    browser.awaitText(STATE, "Suspended");

    browser.press("Skip a part…");
    browser.find("dialog input").sendKeys("R99", Keys.ENTER);
    browser.awaitText(".notice", "R99");
    browser.press("Skip its parts…");
    browser.press("Skip them");

    browser.awaitText(".counts", "3 of 6 placed, 3 skipped");
  }

  @Test
  void lineStandsInOrderAndKilledStationsAreOffline() throws Exception {
    site = TestStation.start(inLine("last", 2), inLine("second-to-last", 1));
    browser.open(site.url());
    browser.await(
        "two idle stations", () -> browser.text(".tile .state").matches("(?s).*Idle.*Idle"));
    browser.awaitText(".overview h2, .tile-head strong", "Line A\nsecond-to-last\nlast");

    site.kill();

    browser.awaitText(".tile .state", "Offline");
    browser.find(".tile").click();
    browser.awaitText(STATE, "Offline");
    assertThat(browser.text(".meaning")).contains("Last known state: Idle");
    assertThat(enabled()).isEmpty();
  }

  @Test
  void silentStationIsStaleAndCanOnlyBeAborted() throws Exception {
    site = TestStation.start();
    try (Watcher station = site.watch()) {
      station.publish(
          "placewright/v1/smt-1/state",
          """
          {"format": 1, "time": "2026-01-05T08:00:00Z", "state": "Execute", "job": null,
           "accepts": ["hold", "abort"]}""",
          true);
    }
    browser.open(site.url() + "#/smt-1");
    browser.awaitText(".banner", "Execute");

    browser.script("const now = Date.now; Date.now = () => now() + 7000");

    browser.awaitText(STATE, "Stale data");
    assertThat(enabled()).containsExactly("Abort");
  }

  @Test
  void viewerSeesTheJobButHasNoControls() throws Exception {
    Credentials viewer = Credentials.of(Map.of(Credentials.VIEWER, "only-looking"));
    site =
        TestStation.start(
            Optional.empty(), viewer, TestStation.spec("smt-1", SmallBoard.plan(), faultless()));

    browser.open(site.url().replace("://", "://viewer:only-looking@") + "#/smt-1");

    browser.awaitText(STATE, "Idle");
    assertThat(browser.text("#link")).contains("watching only");
    assertThat(enabled()).isEmpty();
  }

  private void open(StationSpec spec) throws InterruptedException {
    site = TestStation.start(spec);
    browser.open(site.url() + "#/" + spec.name());
  }

  private List<String> enabled() {
    return browser.text("[data-command]:enabled").lines().toList();
  }

  private void drop(String name, String text) {
    browser.script(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[1]], arguments[0]));
        document.querySelector('.drop').dispatchEvent(
            new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
        """,
        name,
        text);
  }

  private static Drive faultless() {
    return TestStation.simulated(Scenario.FAULTLESS, 100);
  }

  private static StationSpec inLine(String name, int index) {
    StationSpec alone = TestStation.spec(name, SmallBoard.plan(), faultless());
    Optional<StationSpec.LinePlace> place = Optional.of(new StationSpec.LinePlace("A", index));
    return new StationSpec(name, place, alone.drive(), alone.loader(), alone.job());
  }

  private static Drive resuming(StartPoint point) {
    return new Drive() {
      @Override
      public String kind() {
        return "simulated";
      }

      @Override
      public double timeScale() {
        return 100;
      }

      @Override
      public Mount mount(LoadedJob job) {
        Plan plan = job.plan();
        PacedRig rig = new PacedRig(plan, Scenario.FAULTLESS, 1, timeScale());
        return new Mount(job, new JobRunner(plan, rig, JobOptions.DEFAULT.from(point)), () -> {});
      }
    };
  }
}
