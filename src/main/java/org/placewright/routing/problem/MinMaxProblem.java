package org.placewright.routing.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.placewright.routing.Effort;
import org.placewright.routing.Routes;
import org.placewright.routing.fleet.Depots;
import org.placewright.routing.minmax.MinMax;
import org.placewright.support.Budget;

/** The shortest longest route from several depots. Routes are listed by vehicle, even if empty. */
public record MinMaxProblem(Depots depots) implements Problem {
  private static final double CONSTRUCTION_SHARE = 0.05;

  @Override
  public String kind() {
    return "min-max";
  }

  @Override
  public List<Method> methods() {
    return List.of(Method.SEARCH, Method.LOAD_BALANCING, Method.CONVEX_PARTITION);
  }

  @Override
  public Optional<Routes> solve(Method method, Effort effort) {
    return Optional.of(
        switch (method) {
          case LOAD_BALANCING -> MinMax.byLoadBalancing(depots, effort.budget());
          case CONVEX_PARTITION -> MinMax.byConvexPartition(depots);
          default -> depots.improve(betterStart(effort.budget()), effort);
        });
  }

  @Override
  public OptionalDouble lowerBound() {
    return OptionalDouble.of(MinMax.lowerBound(depots));
  }

  private Routes betterStart(Budget budget) {
    Routes balanced = MinMax.byLoadBalancing(depots, budget.share(CONSTRUCTION_SHARE));
    Routes convex = MinMax.byConvexPartition(depots);
    return convex.cost() < balanced.cost() ? convex : balanced;
  }
}
