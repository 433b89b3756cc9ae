package org.placewright.planning.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Machine;

/** For each site, the two cheapest hops to other sites. */
final class NearestSites {
  /** Beyond this, comparing pairs is slow, and sites lie so close that it adds little. */
  private static final int MOST_SITES = 2000;

  private static final int MOST_FOR_SECOND_LOOK = 600;
  private static final int BAND_SIZE = 16;

  private record Site(int index, double x, double y, double level, double bias) {}

  /** Sites that follow each other in y, to be ruled out together. */
  private record Band(
      List<Site> sites, double lowestLevel, double highestLevel, double highestBias) {
    static Band of(List<Site> sites) {
      return new Band(
          List.copyOf(sites),
          sites.stream().mapToDouble(Site::level).min().orElseThrow(),
          sites.stream().mapToDouble(Site::level).max().orElseThrow(),
          sites.stream().mapToDouble(Site::bias).max().orElseThrow());
    }
  }

  private final double[] cheapest;
  private final double[] second;

  /** Every hop at the same cost. */
  NearestSites(int sites, double seconds) {
    cheapest = new double[sites];
    second = new double[sites];
    Arrays.fill(cheapest, seconds);
    Arrays.fill(second, seconds);
  }

  static boolean canCompare(Board board, Machine machine) {
    int sites = board.placements().size();
    return sites >= 3 && sites <= MOST_SITES && machine.head().spindles() > 1;
  }

  /**
   * A hop costs its least time, less the difference between the two sites' levels. Each of the two
   * pays half of what it is quoted. A second look shifts the quotes toward lonely sites, by amounts
   * that cancel on every hop.
   */
  static NearestSites compare(Board board, Machine machine, LeastTimes times, double[] level) {
    NearestSites even = quote(board, machine, times, level, new double[level.length]);
    return level.length > MOST_FOR_SECOND_LOOK
        ? even
        : quote(board, machine, times, level, even.second);
  }

  private static NearestSites quote(
      Board board, Machine machine, LeastTimes times, double[] level, double[] bias) {
    List<Site> sites = new ArrayList<>();
    for (Placement placement : board.placements()) {
      Point at = placement.position();
      sites.add(new Site(sites.size(), at.x(), at.y(), level[sites.size()], bias[sites.size()]));
    }
    sites.sort(Comparator.comparingDouble(Site::y));
    List<Band> bands = new ArrayList<>();
    for (int first = 0; first < sites.size(); first += BAND_SIZE) {
      bands.add(Band.of(sites.subList(first, Math.min(sites.size(), first + BAND_SIZE))));
    }
    NearestSites nearest = new NearestSites(sites.size(), Double.POSITIVE_INFINITY);
    Search search = nearest.new Search(machine, times);
    // A band's own sites come first, so that most other bands are ruled out by y alone.
    for (int apart = 0; apart < bands.size(); apart++) {
      for (int low = 0; low + apart < bands.size(); low++) {
        search.between(bands.get(low), bands.get(low + apart));
      }
    }
    return nearest;
  }

  double cheapest(int site) {
    return cheapest[site];
  }

  double second(int site) {
    return second[site];
  }

  private void offer(Site site, double seconds) {
    int i = site.index();
    second[i] = Math.min(second[i], Math.max(cheapest[i], seconds));
    cheapest[i] = Math.min(cheapest[i], seconds);
  }

  private final class Search {
    private final DoubleBinaryOperator move;
    private final Point[] gaps;
    private final double headDepth;
    private final double index;

    Search(Machine machine, LeastTimes times) {
      move = times.relativeTo(machine.table().body());
      gaps = times.spindleGaps().toArray(Point[]::new);
      headDepth = Arrays.stream(gaps).mapToDouble(Point::y).max().orElse(0);
      index = times.index();
    }

    void between(Band low, Band high) {
      double dy = high.sites().get(0).y() - low.sites().get(low.sites().size() - 1).y();
      double leastHop = Math.max(index, move.applyAsDouble(0, Math.max(0, dy - headDepth)));
      for (Site site : low.sites()) {
        toBand(site, high, leastHop);
      }
      if (!low.equals(high)) {
        for (Site site : high.sites()) {
          toBand(site, low, leastHop);
        }
      }
    }

    private void toBand(Site from, Band band, double leastHop) {
      double mostClimb =
          Math.max(band.highestLevel() - from.level(), from.level() - band.lowestLevel());
      double leastQuote = leastHop - mostClimb + from.bias() - band.highestBias();
      for (int i = 0; i < band.sites().size() && leastQuote < second[from.index()]; i++) {
        Site to = band.sites().get(i);
        if (to.index() != from.index()) {
          offer(
              from, hop(from, to) - Math.abs(to.level() - from.level()) + from.bias() - to.bias());
        }
      }
    }

    private double hop(Site from, Site to) {
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      // Each axis takes its own best pair of spindles: exact for spindles in a row, else lower.
      double leastX = Double.POSITIVE_INFINITY;
      double leastY = Double.POSITIVE_INFINITY;
      for (Point gap : gaps) {
        leastX = Math.min(leastX, Math.abs(dx - gap.x()));
        leastY = Math.min(leastY, Math.abs(dy - gap.y()));
      }
      return Math.max(index, move.applyAsDouble(leastX, leastY));
    }
  }
}
