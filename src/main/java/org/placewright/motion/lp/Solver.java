package org.placewright.motion.lp;

import java.util.Optional;

/** A way to solve linear programs. */
public interface Solver {
  /** The variables' values at an optimum; empty if none was found. */
  Optional<double[]> solve(LinearProgram program);
}
