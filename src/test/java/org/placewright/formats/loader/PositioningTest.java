package org.placewright.formats.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.formats.loader.Reading.KICAD_HEADING;
import static org.placewright.formats.loader.Reading.file;
import static org.placewright.formats.loader.Reading.sites;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.formats.centroid.BottomAngle;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.text.InputFile;
import org.placewright.machine.Machine;

class PositioningTest {
  private static final String TOP =
      KICAD_HEADING + "R1,1k,0603,10,5,0,top\nR2,1k,0603,25,15,90,top\n";
  private static final Point SIZE = new Point(40, 20);

  @ParameterizedTest
  @CsvSource({"1, true", "-1, true", "1, false", "-1, false"})
  void theBottomIsTheSameWhetherOrNotKiCadNegatedX(int sign, boolean withTop) {
    String bottom =
        "Q1,a,SOT-23,"
            + sign * 4
            + ",3,0,bottom\nQ2,a,SOT-23,"
            + sign * 30
            + ",9,60,bottom\nFID1,,Fiducial,"
            + sign * 2
            + ",1,0,bottom\n";
    LoadedBoard loaded =
        load(
            (withTop ? TOP : KICAD_HEADING) + bottom,
            BoardSettings.builder().side(Side.BOTTOM).boardSize(SIZE));
    assertThat(sites(loaded)).containsExactly("Q1 36 3 180", "Q2 10 9 120");
    assertThat(loaded.board().fiducials()).containsExactly(new Fiducial("FID1", new Point(38, 1)));
    assertThat(loaded.notes()).noneMatch(note -> note.contains("for an estimate"));
  }

  @Test
  void aCentredOriginLeavesTheNegationOpenSoTheUserIsAsked() {
    String text = KICAD_HEADING + "Q1,a,SOT-23,-8,3,0,bottom\nQ2,a,SOT-23,15,9,0,bottom\n";
    BoardSettings.Builder settings =
        BoardSettings.builder().origin(new Point(-20, 0)).boardSize(SIZE);
    assertThatThrownBy(() -> load(text, settings)).hasMessageContaining("--bottom-x");
    assertThat(sites(load(text, settings.bottomXNegated(false))))
        .containsExactly("Q1 28 3 180", "Q2 5 9 180");
    assertThat(sites(load(text, settings.bottomXNegated(true).bottomAngle(BottomAngle.SAME))))
        .containsExactly("Q1 12 3 0", "Q2 35 9 0");
  }

  @Test
  void coordinatesOffTheTableAreShiftedWithAMessageUnlessAnOriginIsGiven() {
    String sheet = KICAD_HEADING + "R1,1k,0603,110,-95,0,top\nR2,1k,0603,125,-85,-90,top\n";
    LoadedBoard shifted = load(sheet, BoardSettings.builder());
    assertThat(sites(shifted)).containsExactly("R1 5 5 0", "R2 20 15 270");
    assertThat(shifted.notes()).anyMatch(note -> note.contains("for an estimate"));
    assertThat(shifted.notes()).singleElement().asString().contains("--origin 105.000,-100.000");
    LoadedBoard exact = load(sheet, BoardSettings.builder().origin(new Point(100, -100)));
    assertThat(sites(exact)).containsExactly("R1 10 5 0", "R2 25 15 270");
    assertThat(exact.notes()).isEmpty();
  }

  @Test
  void onlyAMachineTellsThatABoardIsOutOfReach() {
    InputFile far = file(KICAD_HEADING + "R1,1k,0603,900,50,0,top\n");
    Machine machine = MachineProfiles.bundled("desktop-2");
    assertThat(sites(BoardLoader.load(far, BoardSettings.DEFAULTS))).containsExactly("R1 900 50 0");
    assertThat(sites(BoardLoader.load(far, BoardSettings.DEFAULTS, machine)))
        .containsExactly("R1 5 5 0");
  }

  @Test
  void twoRevisionsCanShareOneShift() {
    String old = KICAD_HEADING + "R1,1k,0603,110,-95,0,top\n";
    BoardSettings aligned = BoardSettings.DEFAULTS.alignedWith(load(old, BoardSettings.builder()));
    assertThat(sites(BoardLoader.load(file(old + "R2,1k,0603,107,-65,0,top\n"), aligned)))
        .containsExactly("R1 5 5 0", "R2 2 35 0");
  }

  @Test
  void panelsRepeatTurnAndSkipBoards() {
    Panel panel =
        new Panel(2, 2, Optional.of(new Point(50, 45)), List.of(0, 180, 0, 90), Set.of(3));
    LoadedBoard loaded =
        load(
            TOP,
            BoardSettings.builder().boardSize(SIZE).panel(panel).order(List.of("R2 before R1")));
    assertThat(sites(loaded))
        .containsExactly(
            "R1_1 10 5 0",
            "R2_1 25 15 90",
            "R1_2 80 15 180",
            "R2_2 65 5 270",
            "R1_4 65 55 90",
            "R2_4 55 70 180");
    assertThat(loaded.board().order()).hasSize(3).contains(new Precedence("R2_4", "R1_4"));
  }

  @Test
  void aPitchIsEstimatedWhenMissingAndRefusedWhenItIsTheGap() {
    LoadedBoard loaded =
        load(
            TOP,
            BoardSettings.builder()
                .boardSize(SIZE)
                .panel(new Panel(2, 1, Optional.empty(), List.of(), Set.of())));
    assertThat(sites(loaded)).contains("R1_2 52 5 0");
    assertThat(loaded.notes()).anyMatch(note -> note.contains("for an estimate"));
    Panel tight = new Panel(2, 1, Optional.of(new Point(2, 2)), List.of(), Set.of());
    assertThatThrownBy(() -> load(TOP, BoardSettings.builder().panel(tight)))
        .hasMessageContaining("overlap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"R1, R2 before SH1", "* before sh*", "SH1 after R?", "SH* after *"})
  void orderRulesTakeWildcards(String rule) {
    Board board =
        load(TOP + "SH1,can,Shield,18,10,0,top\n", BoardSettings.builder().order(List.of(rule)))
            .board();
    assertThat(board.order())
        .containsExactly(new Precedence("R1", "SH1"), new Precedence("R2", "SH1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"R1 R2", "before R1", "R1 before U9", "R* before R*"})
  void badOrderRulesAreRefused(String rule) {
    assertThatThrownBy(() -> load(TOP, BoardSettings.builder().order(List.of(rule))))
        .hasMessageStartingWith("--order");
  }

  private static LoadedBoard load(String text, BoardSettings.Builder settings) {
    return BoardLoader.load(file(text), settings.build());
  }
}
