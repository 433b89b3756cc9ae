package org.placewright.line.refill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RefillTest {
  private static final RefillOrder.Operator AT_ZERO = new RefillOrder.Operator(0, 1);

  @Test
  void standingMachinesAreServedInTheOrderOfLeastLatency() {
    double[] at = {-200, -10, 1, 100, 110, 120};
    List<RefillOrder.Need> needs =
        IntStream.range(0, at.length).mapToObj(i -> new RefillOrder.Need(i, at[i], 0, 0)).toList();
    assertThat(RefillOrder.best(needs, AT_ZERO).lost()).isEqualTo(871);
  }

  @Test
  void theMachineThatNeedsOneReelGoesBeforeTheNearerOneThatNeedsThree() {
    List<RefillOrder.Need> needs =
        List.of(
            new RefillOrder.Need(0, 0, 0, 40),
            new RefillOrder.Need(0, 0, 0, 40),
            new RefillOrder.Need(0, 0, 0, 40),
            new RefillOrder.Need(1, 5, 0, 40));
    RefillOrder best = RefillOrder.best(needs, AT_ZERO);
    assertThat(best.order()).startsWith(3);
    assertThat(best.lost()).isEqualTo(45 + 170);
  }

  @Test
  void noOrderLosesMoreThanFirstComeFirstServed() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      List<RefillOrder.Need> needs =
          Stream.generate(
                  () ->
                      new RefillOrder.Need(
                          random.nextInt(4),
                          random.nextInt(60) - 30,
                          Math.max(0, random.nextInt(300) - 100),
                          20 + random.nextInt(30)))
              .limit(trial == 0 ? 50 : random.nextInt(10))
              .toList();
      RefillOrder best = RefillOrder.best(needs, AT_ZERO);
      assertThat(best.order()).hasSameSizeAs(needs).doesNotHaveDuplicates();
      assertThat(best.lost())
          .isLessThanOrEqualTo(RefillOrder.firstComeFirstServed(needs, AT_ZERO).lost() + 1e-6);
    }
  }

  @Test
  void refillWorkCallsForASecondOperatorWhereWalkingWouldNot() {
    List<RefillRounds.Reel> reels =
        IntStream.range(0, 6).mapToObj(i -> new RefillRounds.Reel(1000 * i, 200)).toList();
    RefillRounds light = RefillRounds.of(reels, 1000, 20);
    assertThat(light.rounds()).hasSize(1);
    // Ten seconds of walking, in the 40% of the time that refills leave.
    assertThat(light.rounds().get(0).seconds()).isCloseTo(25, within(1e-9));

    RefillRounds heavy = RefillRounds.of(reels, 1000, 50);
    assertThat(heavy.rounds()).hasSize(2).allMatch(round -> round.load() < 1);
    assertThat(heavy.atLeast()).isEqualTo(2);
  }

  @Test
  void aReelThatIsGoneBeforeTheNextIsOnHasNoRound() {
    RefillRounds rounds =
        RefillRounds.of(
            List.of(new RefillRounds.Reel(0, 30), new RefillRounds.Reel(10, 900)), 1000, 45);
    assertThat(rounds.hopeless()).containsExactly(0);
    assertThat(rounds.rounds().get(0).reels()).containsExactly(1);
  }
}
