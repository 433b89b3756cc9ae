package org.placewright.bridge.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.bridge.RigJobs;
import org.placewright.bridge.settings.Dialect;
import org.placewright.formats.rig.RigProfiles;

class GrblTest {
  private static final String GREETING = " / Grbl 1.1f ['$' for help]";

  private final ScriptedLink link = new ScriptedLink();
  private final Dialect dialect = RigProfiles.settings(RigJobs.machine("grbl-1")).dialect();
  private final Firmware grbl = Firmware.of(dialect, new Wire(link, link.clock));

  @Test
  void connectingWaitsForRestAndSkipsTheStrayOkOfAReset() {
    link.answers(
        "",
        "<Hold:1|MPos:3.000,0.000,0.000|FS:900,0>",
        "<Hold:0|MPos:4.000,0.000,0.000|FS:0,0>",
        "ok" + GREETING + " / >:error:7 / [MSG:'$H'|'$X' to unlock]",
        "[VER:1.1f.20170801:] / [OPT:V,15,128] / ok",
        "$1=25 / $22=1 / $110=6000.000 / $121=450.000 / $132=90.000 / ok");

    FirmwareInfo info = grbl.connect();

    assertThat(link.written).containsExactly("!", "?", "?", "\u0018", "$I", "$$");
    assertThat(info.name()).isEqualTo("grbl 1.1f.20170801");
    assertThat(List.of(info.speed(), info.accel(), info.span()))
        .containsExactly(Map.of('X', 100.0), Map.of('Y', 450.0), Map.of('Z', 90.0));
    assertThat(info.warnings()).singleElement().asString().contains("$1=255");
  }

  @Test
  void theWorkOffsetIsRememberedBetweenReports() {
    link.answers(
        "ok", "<Idle|MPos:-90.000,-40.000,-1.000|FS:0,0|WCO:-100.000,-50.000,-1.000>",
        "ok", "<Idle|MPos:-80.000,-40.000,-1.000|FS:0,0|Ov:100,100,100>");

    assertThat(grbl.position(0)).isEqualTo(Map.of('X', 10.0, 'Y', 10.0, 'Z', 0.0));
    assertThat(grbl.position(0)).containsEntry('X', 20.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ALARM:8 / ok;a switch stayed closed",
        "ALARM:2;would leave the travel",
        "error:5;homing is switched off",
        "Grbl 1.1f ['$' for help];restarted",
        "oj;did not confirm"
      })
  void whatGoesWrongIsAFaultAndTheLineIsNotRepeated(String answer, String message) {
    link.answers(answer);

    assertThatThrownBy(() -> grbl.send("$H", 1)).hasMessageContaining(message);
    assertThat(link.written).containsExactly("$H");
  }

  @Test
  void inchesAreRefused() {
    assertThatThrownBy(() -> Grbl.describe(List.of("$13=1"))).hasMessageContaining("inches");
  }

  @Test
  void silenceIsNoController() {
    assertThatThrownBy(grbl::connect).hasMessageContaining("No grbl controller answers");
  }
}
