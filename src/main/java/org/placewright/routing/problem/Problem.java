package org.placewright.routing.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.placewright.routing.Effort;
import org.placewright.routing.Routes;

/** A routing problem of one of the standard kinds. */
public interface Problem {

  /** A short name for the kind, such as {@code cvrp}. */
  String kind();

  List<Method> methods();

  /** Empty if the method found no routes that obey all the rules. */
  Optional<Routes> solve(Method method, Effort effort);

  /** No solution costs less. Empty where no bound is worked out. */
  OptionalDouble lowerBound();
}
