package org.placewright.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AxisTest {
  private final Axis axis = new Axis(500, 2000, 0, 1000);

  @Test
  void shortMoveNeverReachesFullSpeed() {
    // Half of 20 mm at 2,000 mm/s² takes 0.1 s.
    assertThat(axis.time(-20)).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void longMoveLosesOneRampTime() {
    assertThat(axis.time(500)).isCloseTo(1.25, within(1e-12));
  }

  @Test
  void reachInvertsTime() {
    for (Axis each : new Axis[] {axis, Axis.ofSpeed(4)}) {
      for (double distance : new double[] {0, 1, 125, 700}) {
        assertThat(each.reach(each.time(distance))).isCloseTo(distance, within(1e-9));
      }
    }
  }

  @Test
  void fixedAxisGoesNowhere() {
    assertThat(Axis.FIXED.time(0)).isZero();
    assertThat(Axis.FIXED.time(1)).isInfinite();
  }

  @Test
  void metricsCombineTheAxes() {
    Body body = new Body(new Axis(100, 10_000, 0, 1000), new Axis(1000, 200, 0, 1000));
    assertThat(Metric.TCHEBYCHEV.time(body, 100, 50)).isCloseTo(1.01, within(1e-12));
    assertThat(Metric.MANHATTAN.time(body, 100, 50)).isCloseTo(2.01, within(1e-12));
    // x sets the speed (1 s) and y the ramp (0.25 s).
    assertThat(Metric.COORDINATED.time(body, 100, 50)).isCloseTo(1.25, within(1e-12));
  }
}
