package org.placewright.planning.search;

import java.util.Arrays;
import org.placewright.planning.trips.Job;
import org.placewright.routing.Sites;

/** Which placements lie near one another. Immutable, and shared by all search threads. */
final class Vicinity {
  private static final int SAME_NOZZLE = 16;
  private static final int SAME_PART = 10;

  private final Job job;
  private final int[][] sameNozzle;
  private final int[][] samePart;
  private final SiteGrid[] grids;
  private final SiteGrid[] partGrids;

  Vicinity(Job job) {
    this.job = job;
    sameNozzle = new int[job.placements][];
    samePart = new int[job.placements][];
    grids = new SiteGrid[job.nozzlesNeeded()];
    for (int nozzle = 0; nozzle < grids.length; nozzle++) {
      link(job.placementsNeeding(nozzle), SAME_NOZZLE, sameNozzle);
      grids[nozzle] = new SiteGrid(job.legs, job.placementsNeeding(nozzle));
    }
    partGrids = new SiteGrid[job.supply.parts()];
    for (int part = 0; part < partGrids.length; part++) {
      link(job.supply.placementsOf(part), SAME_PART, samePart);
      partGrids[part] = new SiteGrid(job.legs, job.supply.placementsOf(part));
    }
  }

  /** The placement itself and the nearest that need its nozzle. */
  int[] sameNozzle(int placement) {
    return sameNozzle[placement];
  }

  /** The placement itself and the nearest of the same part. */
  int[] samePart(int placement) {
    return samePart[placement];
  }

  /** The placements for a nozzle that lie around a position, in steps. */
  int[] around(int nozzle, int x, int y) {
    return sameNozzle[grids[nozzle].near(x, y)];
  }

  /** A placement of a part close to a position, in steps. */
  int ofPartNear(int part, int x, int y) {
    return partGrids[part].near(x, y);
  }

  private void link(int[] group, int count, int[][] lists) {
    Sites sites =
        new Sites(
            Arrays.stream(group).mapToDouble(job.legs::x).toArray(),
            Arrays.stream(group).mapToDouble(job.legs::y).toArray(),
            (dx, dy) -> Math.max(Math.abs(dx), Math.abs(dy)));
    int[][] nearest = sites.neighbours(count);
    for (int member = 0; member < group.length; member++) {
      int[] list = new int[nearest[member].length + 1];
      list[0] = group[member];
      for (int rank = 1; rank < list.length; rank++) {
        list[rank] = group[nearest[member][rank - 1]];
      }
      lists[group[member]] = list;
    }
  }
}
