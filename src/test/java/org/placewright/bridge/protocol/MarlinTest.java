package org.placewright.bridge.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.placewright.bridge.RigJobs;
import org.placewright.bridge.settings.Dialect;
import org.placewright.bridge.settings.Gcode;
import org.placewright.formats.rig.RigProfiles;

class MarlinTest {
  private final ScriptedLink link = new ScriptedLink();
  private final Dialect dialect = RigProfiles.settings(RigJobs.machine("lumenpnp-v4")).dialect();
  private final MarlinLines lines = new MarlinLines(dialect, new Wire(link, link.clock));

  @BeforeEach
  void connect() {
    link.answers("start / PowerUp", "ok / sync-2. / ok");
    lines.begin();
  }

  private List<String> send(String command, String... answers) {
    link.answers(answers);
    return lines.send(command, 0, false);
  }

  private List<String> written() {
    return link.written.stream().map(line -> line.replaceAll("\\*\\d+", "")).toList();
  }

  @Test
  void theChecksumIsTheExclusiveOrOfWhatComesBeforeIt() {
    assertThat(MarlinLines.frame(0, "M110 N0")).isEqualTo("N0 M110 N0*125\n");
  }

  @Test
  void okIsMatchedByItsBeginningAndBusyIsNoAnswer() {
    assertThat(send("M400", "echo:busy: processing / data:7 / ok P15 B3"))
        .containsExactly("data:7");
    assertThat(written()).containsExactly("N2 M400");
  }

  @Test
  void theOkAfterAResendAcceptsNothing() {
    send("G1 X7", "Error:checksum mismatch, Last Line: 1 / Resend: 2 / ok", "ok", "sync3. / ok");

    assertThat(written()).containsExactly("N2 G1 X7", "N2 G1 X7", "N3 M118 sync3.");
  }

  @Test
  void aLineWhoseOkWasLostIsNotSentAgain() {
    send("G1 X7", "", "sync3. / ok");

    assertThat(written()).containsExactly("N2 G1 X7", "N3 M118 sync3.");
  }

  @Test
  void aLostLineIsSentAgainOnceMarlinAsksForIt() {
    String skipped = "Error:Line Number is not Last Line Number+1, Last Line: 1 / Resend: 2 / ok";

    send("G1 X7", "", skipped, "ok", "sync3. / ok");

    assertThat(written())
        .containsExactly("N2 G1 X7", "N3 M118 sync3.", "N2 G1 X7", "N3 M118 sync3.");
  }

  @Test
  void aLateOkIsNotTakenForTheFences() {
    assertThatThrownBy(() -> send("M400", "", "ok"))
        .hasMessageContaining("did not confirm \"M400\"");
  }

  @Test
  void theLastFencesEchoEndsTheDoubtWhateverWasAskedForBefore() {
    String stale = "Error:checksum mismatch, Last Line: 1 / Resend: 2 / ok";

    send("G4 P200", "", stale, "sync3.");

    assertThat(written()).containsExactly("N2 G4 P200", "N3 M118 sync3.", "N2 G4 P200");
  }

  @Test
  void aFencesLateOkDoesNotConfirmTheNextCommand() {
    send("G1 X7", "", "sync3.");

    send("M400", "ok", "ok / sync5. / ok");

    assertThat(written()).containsExactly("N4 M400", "N5 M118 sync5.");
  }

  @Test
  void aDamagedNIsNoiseButAnUnknownCommandIsAFault() {
    send("G1 X7", "echo:Unknown command: \"F2 G1 X7\" / ok", "ok", "sync3. / ok");

    assertThatThrownBy(() -> send("M777", "echo:Unknown command: \"M777\" / ok"))
        .hasMessageContaining("refused \"M777\": unknown command");
  }

  @Test
  void aRestartIsNoticedByItsGreetingOrByItsNumbering() {
    assertThatThrownBy(() -> send("M400", "start / ok")).hasMessageContaining("restarted");

    String fresh = "Error:Line Number is not Last Line Number+1, Last Line: 0 / Resend: 1 / ok";
    lines.watch();
    assertThatThrownBy(() -> send("G1 X7", fresh, fresh, fresh)).hasMessageContaining("restarted");
    assertThat(written()).filteredOn(line -> line.contains("G1")).hasSize(1);
  }

  @Test
  void aHaltIsAFault() {
    assertThatThrownBy(() -> send("G28", "Error:Printer halted. kill() called!"))
        .hasMessageContaining("Printer halted");
  }

  @Test
  void theTimeOutFollowsTheExpectedLength() {
    assertThatThrownBy(() -> lines.send("M400", 1, false)).hasMessageContaining("within 11.0 s");
    assertThatThrownBy(() -> lines.send("M400", 30, false)).hasMessageContaining("within 69.0 s");
  }

  @Test
  void settingsAndPositionsAreRead() {
    FirmwareInfo info =
        Marlin.describe(
            List.of(
                "FIRMWARE_NAME:Marlin 2.1.9 (May 4 2031) SOURCE_CODE_URL:x MACHINE_TYPE:Rig 2",
                "Cap:EMERGENCY_PARSER:1",
                "echo:  M203 X410.00 Y420.00 Z55.00 A900.00",
                "echo:  M201 X1500.00 Y1600.00 Z700.00 A2500",
                "Min:  X-3.00 Y0.00 Z0.00   Max:  X380.00 Y460.00 Z63.00"));

    assertThat(info.name()).isEqualTo("Marlin 2.1.9 (May 4 2031)");
    assertThat(info.warnings()).isEmpty();
    assertThat(info.speed()).containsEntry('Y', 420.0);
    assertThat(info.accel()).containsEntry('A', 2500.0);
    assertThat(List.of(info.min().get('X'), info.max().get('X'))).containsExactly(-3.0, 380.0);
    assertThat(MarlinReply.position("X:1.50 Y:-2.00 Count X:120 Y:-160 Z:4"))
        .isEqualTo(Map.of('X', 1.5, 'Y', -2.0));
  }

  @Test
  void photonPacketsCarryTheStandardCrc() {
    // The published check value of CRC-8 with the polynomial 7.
    assertThat(PhotonPacket.crc("123456789".getBytes(StandardCharsets.US_ASCII))).isEqualTo(0xF4);
    String feed = PhotonBus.feedLine(27, 5, 4).substring("M485 ".length());

    assertThat(feed).matches("1B000502..0428");
    assertThat(PhotonPacket.parse(feed)).contains(new PhotonPacket(27, 0, 5, "0428"));
    assertThat(PhotonPacket.parse(feed.replace("0428", "0429"))).isEmpty();
  }

  @Test
  void numbersAreFixedPoint() {
    assertThat(Stream.of(1e-4, 12.5, -1e-9, 1e7).map(Gcode::number))
        .containsExactly("0.0001", "12.5", "0", "10000000");
  }
}
