package org.placewright.routing.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.placewright.routing.Effort;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;
import org.placewright.routing.TreeBound;

/** The shortest closed tour through all sites. */
public record TourProblem(Sites sites) implements Problem {

  @Override
  public String kind() {
    return "tsp";
  }

  @Override
  public List<Method> methods() {
    return List.of(Method.SEARCH);
  }

  @Override
  public Optional<Routes> solve(Method method, Effort effort) {
    return Optional.of(Routes.ofTour(Tours.search(sites, effort), sites));
  }

  @Override
  public OptionalDouble lowerBound() {
    Sites others = sites.subset(IntStream.range(1, sites.size()).toArray());
    return OptionalDouble.of(TreeBound.ofTour(others, other -> sites.between(0, other + 1)));
  }
}
