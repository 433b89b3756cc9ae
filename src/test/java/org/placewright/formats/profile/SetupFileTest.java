package org.placewright.formats.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.board.PartId;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.testing.Damage;
import org.placewright.testing.Samples;

class SetupFileTest {
  private static final String SAMPLE = Samples.text("setup-1.yaml");
  private final Machine machine = MachineProfiles.load(Samples.path("machine-1.yaml").toString());
  @TempDir Path folder;

  @Test
  void frozenSampleAddsToTheProfile() {
    Machine loaded = apply(SAMPLE);
    assertThat(loaded.feeders())
        .containsExactlyInAnyOrder(
            new Feeder(new PartId("10k", "0603"), "front", 3, 8),
            new Feeder(new PartId("MCU", "LQFP-32"), "chips", 1, 8),
            new Feeder(new PartId("22u", "1210"), "rack", 2, 12),
            new Feeder(new PartId("USB-C", "GT-USB-7010"), "loose", 1, 8));
    assertThat(loaded.pickPoint("loose", 3)).isEqualTo(new Point(220, 40));
    assertThat(Samples.schemaErrors("setup", SAMPLE)).isEmpty();
    assertThat(Samples.schemaErrors("setup", SAMPLE.replace("slot: 2", "slot: 0"))).isNotEmpty();
  }

  @Test
  void savedSetupKeepsFeedersThatThePlanDidNotUse() throws IOException {
    Machine loaded = apply(SAMPLE);
    Feeder added = new Feeder(new PartId("1e3", "0402"), "front", 9, 8);
    Path file = folder.resolve("saved.yaml");
    SetupFile.write(file, loaded, List.of(added, loaded.feeders().get(0)));
    Machine again = SetupFile.apply(file, machine);
    assertThat(again.feeders()).hasSize(5).containsAll(loaded.feeders()).contains(added);
    assertThat(again.trays()).isEqualTo(loaded.trays());
    assertThat(Samples.schemaErrors("setup", Files.readString(file))).isEmpty();
  }

  @Test
  void aSlotOfTheProfilesOwnFeederIsRefused() {
    assertThatThrownBy(() -> apply(SAMPLE.replace("10k", "22k")))
        .hasMessageContaining("setup.yaml:7: feeders[1]: slot 3 of front is taken by 10k 0603");
  }

  @Test
  void damagedSetupsNeverCrash() {
    Damage.survives("setup.yaml", SAMPLE, 300, this::apply);
  }

  private Machine apply(String text) {
    try {
      return SetupFile.apply(Files.writeString(folder.resolve("setup.yaml"), text), machine);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
