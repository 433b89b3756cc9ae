package org.placewright.routing.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.placewright.routing.Effort;
import org.placewright.routing.GeneralizedTours;
import org.placewright.routing.Groups;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;

/** The shortest closed tour through one site of each group. */
public record GroupTourProblem(Sites sites, Groups groups) implements Problem {

  @Override
  public String kind() {
    return "gtsp";
  }

  @Override
  public List<Method> methods() {
    return List.of(Method.SEARCH);
  }

  @Override
  public Optional<Routes> solve(Method method, Effort effort) {
    return Optional.of(Routes.ofTour(GeneralizedTours.search(sites, groups, effort), sites));
  }

  @Override
  public OptionalDouble lowerBound() {
    return OptionalDouble.empty();
  }
}
