package org.placewright.formats.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.PartId;
import org.placewright.board.Point;
import org.placewright.bridge.RigJobs;
import org.placewright.bridge.settings.Feeding;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Taught;
import org.placewright.formats.text.TextFile;
import org.placewright.formats.yaml.Documents;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.support.AtomicFile;
import org.placewright.support.BadInputException;
import org.placewright.support.Bundled;
import org.placewright.testing.Damage;
import org.placewright.testing.Samples;

class RigFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "base: lumenpnp-v4 | base: lumenpnp-v5 | Did you mean",
        "travel: 31.5 | travel: 30 | a seesaw travels level",
        "board: 6 | board: 27 | heights must rise",
        "discard: {at: [60, 90], time: 0.53} | `` | a rig needs a bin",
        "accel: 1000, min: 0, max: 433 | min: 0, max: 433 | Give gantry.x an accel",
        "min: 0, max: 487 | min: 0 | needs soft limits",
        "heights: | commands: {finish: [G91]}\\n  heights: | moves or renumbers",
        "heights: | commands: {finish: ['M118 done!']}\\n  heights: | not plain G-code",
        "heights: | commands: {finish: ['M118 {ref}']}\\n  heights: | {ref} means nothing",
        "heights: | commands: {home: []}\\n  heights: | before homing",
        "heights: | sensor: {reply: 'data'}\\n  heights: | has no group",
        "feeders: {angle: | feeders: {first-address: {rear: 20}, angle: | addresses of their own",
        "heights: | spindles: [{z: Y}, {z: Z}]\\n  heights: | already the axis of gantry.y"
      })
  void aProfileThatCannotBeDrivenSafelyIsRefused(String old, String replacement, String message) {
    assertThatThrownBy(
            () ->
                RigProfiles.settings(
                    RigJobs.edited("lumenpnp-v4", old, replacement.replace("\\n", "\n"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aProfilesKeysReplaceThoseOfItsBaseOneByOne() {
    String own =
        "dwell: {pick: 0.9}\n  sensor: {holding: []}\n  commands: {finish: 'M18 ; rest'}\n  heights:";

    RigSettings settings = RigProfiles.settings(RigJobs.edited("lumenpnp-v4", "heights:", own));

    assertThat(settings.dwell()).isEqualTo(new RigSettings.Dwell(0.9, 0.2, 0.2));
    assertThat(settings.sensor()).isEmpty();
    assertThat(settings.commands().finish()).containsExactly("M18");
    assertThat(settings.commands().home()).containsExactly("G28", "G92 A0 B0");
  }

  @ParameterizedTest
  @CsvSource({
    "R_0402_1005Metric,8,2",
    "R_0603_1608Metric,8,4",
    "X104025,8,4",
    "SOIC-8,12,8",
    "TQFP,44,16"
  })
  void theFeedFollowsPackageAndTapeWidth(String name, double width, double pitch) {
    Feeding feeding = RigProfiles.settings(RigJobs.machine("lumenpnp-v4")).feeding();
    Feeder feeder = new Feeder(new PartId("x", name), "rear", 2, width);

    assertThat(feeding.pitch(feeder)).isEqualTo(pitch);
    assertThat(feeding.address(feeder)).isEqualTo(27);
  }

  @Test
  void theBundledBasesFitTheSchema() {
    for (String name : Bundled.names("firmware-bridge", ".yaml")) {
      String text = Bundled.text("firmware-bridge/" + name + ".yaml").orElseThrow();
      assertThat(Samples.schemaErrors("rig", text)).as(name).isEmpty();
    }
    assertThat(Samples.schemaErrors("rig", "dwell: {pik: 1}")).isNotEmpty();
  }

  @Test
  void theFrozenTaughtSampleKeepsItsMeaningAndReadsBack() {
    Machine machine = RigJobs.machine("lumenpnp-v4");
    Path copy = folder.resolve("copy.yaml");

    Taught taught = TaughtFile.read(Samples.path("taught-1.yaml"), machine);
    TaughtFile.write(copy, machine, taught);

    assertThat(taught.slots())
        .isEqualTo(Map.of("front", Map.of(1, new Point(38.4, 24.7), 25, new Point(398.6, 25.1))));
    assertThat(taught.heights()).isEqualTo(Map.of("board", 6.35, "feeder", 4.8));
    assertThat(
            taught
                .alignment(RigJobs.board(1, 1))
                .orElseThrow()
                .shift()
                .distanceTo(new Point(100, 180)))
        .isLessThan(1e-9);
    assertThat(TaughtFile.read(copy, machine)).isEqualTo(taught);
    assertThat(Samples.schemaErrors("taught", TextFile.read(copy).text())).isEmpty();
    assertThatThrownBy(() -> TaughtFile.read(copy, RigJobs.machine("grbl-1")))
        .hasMessageContaining("not taught on grbl-1");
  }

  @Test
  void damagedFilesAreReadOrRefused() {
    Machine machine = RigJobs.machine("revolver-rig");
    String base = Bundled.text("firmware-bridge/revolver-rig.yaml").orElseThrow();
    String own = base.replace("format: 1", "heights: {travel: 35, board: 4, feeder: 5}");
    Damage.survives(
        "rig.yaml", own, 200, text -> RigProfiles.read(Documents.parse("rig.yaml", text), machine));

    Path file = folder.resolve("taught.yaml");
    Damage.survives(
        "taught.yaml",
        Samples.text("taught-1.yaml"),
        100,
        text -> {
          AtomicFile.write(file, text);
          TaughtFile.read(file, RigJobs.machine("lumenpnp-v4"));
        });
  }
}
