package org.placewright.motion.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** The pure Java simplex of commons-math3. Its tableau is dense, so it suits small programs. */
public final class DenseSimplex implements Solver {
  private static final int MOST_PIVOTS = 20_000;

  /** Where a variable with no lower bound is counted from; the solver's start at zero. */
  private static final double FAR_BELOW = -1e5;

  @Override
  public Optional<double[]> solve(LinearProgram program) {
    List<LinearProgram.Variable> variables = program.variables();
    double[] base = variables.stream().mapToDouble(v -> Math.max(v.low(), FAR_BELOW)).toArray();
    double[] costs = variables.stream().mapToDouble(LinearProgram.Variable::cost).toArray();
    try {
      double[] solution =
          new SimplexSolver(1e-9, 10, 1e-11)
              .optimize(
                  new MaxIter(MOST_PIVOTS),
                  new LinearObjectiveFunction(costs, 0),
                  new LinearConstraintSet(constraints(program, base)),
                  new NonNegativeConstraint(true))
              .getPoint();
      Arrays.setAll(solution, i -> solution[i] + base[i]);
      return Optional.of(solution);
    } catch (MathIllegalStateException noOptimum) {
      return Optional.empty();
    }
  }

  private static List<LinearConstraint> constraints(LinearProgram program, double[] base) {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (Sum row : program.rows()) {
      double[] weights = new double[base.length];
      for (int i = 0; i < row.size(); i++) {
        weights[row.variable(i)] = row.weight(i);
      }
      constraints.add(new LinearConstraint(weights, Relationship.GEQ, -row.valueAt(base)));
    }
    for (int i = 0; i < base.length; i++) {
      double range = program.variables().get(i).high() - base[i];
      if (Double.isFinite(range)) {
        double[] weights = new double[base.length];
        weights[i] = 1;
        constraints.add(new LinearConstraint(weights, Relationship.LEQ, range));
      }
    }
    return constraints;
  }
}
