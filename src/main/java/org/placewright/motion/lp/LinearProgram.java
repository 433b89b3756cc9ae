package org.placewright.motion.lp;

import java.util.ArrayList;
import java.util.List;

/** Minimise a weighted sum of bounded variables, subject to sums that must not be negative. */
public final class LinearProgram {
  record Variable(double low, double high, double cost) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Sum> rows = new ArrayList<>();

  /** Adds a variable and returns its index. The bounds may be infinite. */
  public int addVariable(double low, double high, double cost) {
    variables.add(new Variable(low, high, cost));
    return variables.size() - 1;
  }

  /** Demands {@code sum >= 0}. A sum that the variables' bounds keep there is left out. */
  public void requireNotNegative(Sum sum) {
    double least = sum.constant();
    for (int i = 0; i < sum.size(); i++) {
      Variable variable = variables.get(sum.variable(i));
      least += sum.weight(i) * (sum.weight(i) > 0 ? variable.low() : variable.high());
    }
    if (least < 0 && sum.size() > 0) {
      rows.add(sum);
    }
  }

  List<Variable> variables() {
    return variables;
  }

  List<Sum> rows() {
    return rows;
  }
}
