package org.placewright.routing.latency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LatencyTest {
  @Test
  void theThesisExampleWaits871InAll() {
    List<Repairman.Customer> customers =
        DoubleStream.of(-200, -10, 1, 100, 110, 120)
            .mapToObj(position -> new Repairman.Customer(position, 10_000))
            .toList();
    Repairman.Visits visits = Repairman.best(customers, 0);
    assertThat(60_000 - visits.revenue()).isEqualTo(871);
    assertThat(visits.order()).containsExactly(2, 1, 3, 4, 5, 0);
  }

  @Test
  void theRepairmanEarnsWhatTryingEveryOrderOfEverySubsetEarns() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      List<Repairman.Customer> customers =
          Stream.generate(
                  () -> new Repairman.Customer(random.nextInt(41) - 20, random.nextInt(120)))
              .limit(random.nextInt(8))
              .toList();
      double service = trial % 2 * random.nextInt(15);
      Repairman.Visits visits = Repairman.best(customers, service);
      assertThat(visits.revenue()).isEqualTo(most(customers, service, 0, 0, 0));

      double earned = 0;
      double now = 0;
      double position = 0;
      for (int index : visits.order()) {
        now += Math.abs(customers.get(index).position() - position) + service;
        position = customers.get(index).position();
        earned += customers.get(index).profit() - now;
      }
      assertThat(visits.order()).doesNotHaveDuplicates();
      assertThat(earned).isEqualTo(visits.revenue());
    }
  }

  @Test
  void anImpatientCustomerInTheMiddleGetsAServerWithinAnothersStretch() {
    List<PeriodicLatency.Customer> customers =
        List.of(
            new PeriodicLatency.Customer(0, 20),
            new PeriodicLatency.Customer(5, 1),
            new PeriodicLatency.Customer(10, 20));
    assertThat(PeriodicLatency.fewestServers(customers)).containsExactly(List.of(0, 2), List.of(1));
  }

  @Test
  void serversAreAsFewAsInTheBestOfAllPartitions() {
    Random random = new Random(2);
    for (int trial = 0; trial < 1500; trial++) {
      List<PeriodicLatency.Customer> customers =
          Stream.generate(
                  () -> new PeriodicLatency.Customer(random.nextInt(25), random.nextInt(45)))
              .limit(random.nextInt(9))
              .toList();
      List<List<Integer>> rounds = PeriodicLatency.fewestServers(customers);
      assertThat(rounds).hasSize(fewest(customers, (1 << customers.size()) - 1));
      assertThat(rounds.stream().flatMap(List::stream).sorted().toList())
          .isEqualTo(IntStream.range(0, customers.size()).boxed().toList());
      for (List<Integer> round : rounds) {
        assertThat(oneServes(customers, round.stream().mapToInt(i -> 1 << i).sum())).isTrue();
      }
    }
  }

  private static double most(
      List<Repairman.Customer> customers, double service, int served, double at, double now) {
    double most = 0;
    for (int i = 0; i < customers.size(); i++) {
      if ((served >> i & 1) == 0) {
        Repairman.Customer next = customers.get(i);
        double done = now + Math.abs(next.position() - at) + service;
        double rest = most(customers, service, served | 1 << i, next.position(), done);
        most = Math.max(most, next.profit() - done + rest);
      }
    }
    return most;
  }

  private static int fewest(List<PeriodicLatency.Customer> customers, int open) {
    int fewest = Integer.bitCount(open);
    for (int some = open; some > 0; some = (some - 1) & open) {
      if ((some & Integer.lowestOneBit(open)) != 0 && oneServes(customers, some)) {
        fewest = Math.min(fewest, 1 + fewest(customers, open & ~some));
      }
    }
    return fewest;
  }

  private static boolean oneServes(List<PeriodicLatency.Customer> customers, int some) {
    for (int i = 0; i < customers.size(); i++) {
      for (int j = 0; j < customers.size(); j++) {
        double apart = Math.abs(customers.get(i).position() - customers.get(j).position());
        if ((some >> i & some >> j & 1) == 1 && 2 * apart > customers.get(i).period()) {
          return false;
        }
      }
    }
    return true;
  }
}
