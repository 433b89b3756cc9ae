package org.placewright.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.placewright.board.Point;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.motion.TimeBreakdown;
import org.placewright.report.Playback.Track;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.RandomJobs.Kind;

class PlaybackTest {
  @ParameterizedTest
  @EnumSource
  void everyBodyStandsWhereThePlanSaysDuringItsSteps(Kind kind) {
    for (long seed = 0; seed < 5; seed++) {
      Plan plan = RandomJobs.withRework(RandomJobs.extended(seed, kind, 30), 2).plan(seed);
      List<Track> tracks = Playback.of(plan).tracks();

      for (Track track : tracks) {
        plan.steps().forEach(step -> assertInPlace(plan, track, step));
      }
      assertThat(tracks.get(0).moves().stream().mapToDouble(m -> m.end() - m.start()).sum())
          .isCloseTo(TimeBreakdown.of(plan).travel(), within(1e-3));
    }
  }

  @Test
  void onlyBodiesThatCanMoveHaveTracks() {
    assertThat(bodies(Kind.INLINE)).containsExactly("gantry");
    assertThat(bodies(Kind.MAGAZINE)).containsExactly("gantry", "revolver", "bank");
    assertThat(bodies(Kind.SEQUENTIAL)).containsExactly("gantry", "bank", "table");
  }

  @Test
  void oneSpindleMakesOneTripForEachPartPlacedOrLifted() {
    Plan plan = RandomJobs.withRework(RandomJobs.plain(1, Kind.SEQUENTIAL, 10), 3).plan(1);

    Scene scene = Scene.of(plan);

    assertThat(Stream.concat(scene.sites().stream(), scene.removals().stream()))
        .extracting(Scene.Site::trip)
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13);
    assertThat(scene.feeders().stream().mapToInt(Scene.Reel::picks).sum()).isEqualTo(10);
  }

  private static void assertInPlace(Plan plan, Track track, Step step) {
    Action action = step.action();
    Point start = track.body().equals("gantry") ? plan.machine().gantry().home() : Point.ZERO;
    Point at =
        track.moves().stream()
            .filter(move -> move.end() <= step.start() + 1e-6)
            .reduce((earlier, later) -> later)
            .map(move -> new Point(move.x(), move.y()))
            .orElse(start);
    boolean rides =
        track.body().equals("table")
            ? action.kind() == Action.Kind.PLACE || action.kind() == Action.Kind.LIFT
            : action.picks().stream().anyMatch(pick -> pick.bank().equals(track.name()));
    if (track.body().equals("gantry")) {
      assertThat(at.distanceTo(step.gantry())).isLessThan(1e-3);
    } else if (track.body().equals("revolver") && action.spindle() > 0) {
      int spindles = plan.machine().head().spindles();
      assertThat(Math.floorMod((int) at.x(), spindles) + 1).isEqualTo(action.spindle());
    } else if (rides) {
      assertThat(at.distanceTo(step.offset())).isLessThan(1e-3);
    }
  }

  private static List<String> bodies(Kind kind) {
    Plan plan = RandomJobs.plain(1, kind, 5).plan(1);
    return Playback.of(plan).tracks().stream().map(Track::body).toList();
  }
}
