package org.placewright.formats.openpnp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.PartId;
import org.placewright.board.Point;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.cli.Cli;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.machine.Axis;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.testing.Damage;

class MachineImportTest {
  private DemoFiles files;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    files = DemoFiles.copiedTo(folder);
  }

  @Test
  void axesHeadAndStations() {
    Machine machine = read().machine();
    // The driver's 18,000 mm/min holds x below its own 400 mm/s.
    assertThat(machine.gantry().body().x()).isEqualTo(new Axis(300, 2000, 0, 400));
    assertThat(machine.gantry().body().y()).isEqualTo(new Axis(200, 1000, 0, 300));
    assertThat(machine.gantry().home()).isEqualTo(new Point(10, 290));
    assertThat(machine.head().offsets()).containsExactly(new Point(-20, 0), new Point(20, 0));
    // Two strokes of 0.2 s, the nozzle's 0.1 s and the tip's 0.2 s.
    assertThat(machine.head().pickTime()).isEqualTo(0.7);
    assertThat(machine.camera()).contains(new Station(new Point(150, 50), 0.45));
    assertThat(machine.nozzleStock()).containsEntry("Fine", 1).containsEntry("Wide", 1);
  }

  @Test
  void stripsAndTraysKeepTheirPocketsInOrder() {
    Machine machine = read().machine();
    // The tape runs toward lower y with its holes on the left; the first pocket is already empty.
    assertThat(machine.tray("Strip").orElseThrow().pockets())
        .containsExactly(new Point(103.5, 98), new Point(103.5, 94));
    assertThat(machine.tray("Tray").orElseThrow().pockets())
        .hasSize(6)
        .startsWith(new Point(200, 100), new Point(200, 88), new Point(210, 100));
    assertThat(machine.tray("Turned").orElseThrow().pockets())
        .startsWith(new Point(250, 100), new Point(250, 110), new Point(262, 100));
    assertThat(machine.feeders())
        .contains(new Feeder(new PartId("Regulator", "SOT-223"), "Tray", 1, 12));
  }

  @Test
  void feedersInARowShareABankAndNoneIsMoved() {
    Machine machine = read().machine();
    assertThat(machine.feeders())
        .filteredOn(feeder -> feeder.part().packageName().equals("C0402"))
        .extracting(
            feeder -> feeder.bank() + " " + machine.pickPoint(feeder.bank(), feeder.slot()).x())
        .containsExactly("row-1 50.0", "row-1 65.0", "row-1 80.0", "row-2 96.0");
    // The slots face the other way, so the feeders' offset of 2 mm in y counts backward.
    assertThat(machine.pickPoint("photon-26", 3)).isEqualTo(new Point(270, 288));
  }

  @Test
  void gcodeIsCarriedOverAndNoNozzleGoesDownUntaught() {
    RigSettings rig = RigProfiles.settings(read().machine());
    assertThat(rig.baud()).isEqualTo(250_000);
    assertThat(rig.commands().home()).containsExactly("G28 Z", "G28 X Y");
    assertThat(rig.spindle(1).vacuumOn()).containsExactly("M106 P1 S255");
    assertThat(rig.spindle(2).vacuumOff()).containsExactly("M107 P2");
    assertThat(rig.spindle(2).mirror()).hasValue(60);
    assertThat(rig.heights().travel()).isEqualTo(30);
    assertThat(rig.heights().board()).isEqualTo(24);
  }

  @Test
  void pickAnglesAreCarriedOver() {
    // The strip's -90° and the turned tray's -90° each cancel the way that they lie.
    assertThat(read().machine().rig().get("feeders")).hasToString("{angle={Tray=90}}");
  }

  @Test
  void whatIsLeftOutIsNamed() {
    assertThat(String.join("\n", read().gaps()))
        .contains("soft limits are left out: Far.", "no part are left out: Off.")
        .contains("ReferenceHeapFeeder is read: Heap.", "C0402-6n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Marlin|Smoothieware|not Marlin or grbl",
        "ReferenceMappedAxis|ReferenceCamClockwiseAxis|is a cam",
        "<text>G90|<text>G91|moves or renumbers the axes"
      })
  void gcodeInDoubtIsLeftOutWhole(String from, String to, String reason) {
    files.edit("machine.xml", from, to);
    assertThat(read().machine().rig()).isEmpty();
    assertThat(String.join("\n", read().gaps())).contains(reason);
  }

  @Test
  void anImportedMachinePlansABoardAndExportsIt() {
    Path profile = files.path("mine.yaml");
    Path plan = files.path("plan.json");
    assertThat(Cli.run("import-machine", files.path("machine.xml"), "--out", profile).err())
        .contains("Not carried over");
    Cli.run(
        "plan",
        files.path("demo.board.xml"),
        "--machine",
        profile,
        "--iterations",
        10,
        "--out",
        plan);
    assertThat(PlanFile.read(plan).setup().feeders())
        .extracting(Feeder::bank)
        .containsExactly("Strip");
    for (int time = 0; time < 2; time++) {
      assertThat(Cli.run("export", plan, "--to", "openpnp", "--out", files.path("job")).status())
          .isZero();
    }
    assertThat(files.path("job").toFile().list()).hasSize(4);
    assertThat(Cli.run("export", plan, "--to", "loading").out()).contains("\"Strip\",1,1,\"10k\"");
  }

  @Test
  void damagedMachinesNeverCrash() {
    Damage.survives(
        ".xml",
        DemoFiles.text("machine.xml"),
        400,
        text -> MachineImport.read(files.write("machine.xml", text), "m"));
  }

  private MachineImport.Result read() {
    return MachineImport.read(files.path("machine.xml"), "demo");
  }
}
