package org.placewright.motion.lp;

import java.util.Arrays;

/** A constant plus weighted variables, each at most once. Immutable. */
public final class Sum {
  public static final Sum ZERO = new Sum(0, new int[0], new double[0]);

  private final double constant;
  private final int[] variables;
  private final double[] weights;

  private Sum(double constant, int[] variables, double[] weights) {
    this.constant = constant;
    this.variables = variables;
    this.weights = weights;
  }

  /** The variables with indices from {@code from}, inclusive, to {@code to}, added up. */
  public static Sum ofRange(int from, int to) {
    int[] variables = new int[to - from];
    double[] weights = new double[to - from];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = from + i;
      weights[i] = 1;
    }
    return new Sum(0, variables, weights);
  }

  public static Sum of(int variable) {
    return ofRange(variable, variable + 1);
  }

  public Sum plus(double value) {
    return new Sum(constant + value, variables, weights);
  }

  /** This sum plus a multiple of one that has none of its variables. */
  public Sum plus(double factor, Sum other) {
    int[] joined = Arrays.copyOf(variables, size() + other.size());
    double[] joinedWeights = Arrays.copyOf(weights, joined.length);
    for (int i = 0; i < other.size(); i++) {
      joined[size() + i] = other.variables[i];
      joinedWeights[size() + i] = factor * other.weights[i];
    }
    return new Sum(constant + factor * other.constant, joined, joinedWeights);
  }

  public boolean isConstant() {
    return variables.length == 0;
  }

  public double constant() {
    return constant;
  }

  public double valueAt(double[] solution) {
    double value = constant;
    for (int i = 0; i < variables.length; i++) {
      value += weights[i] * solution[variables[i]];
    }
    return value;
  }

  int size() {
    return variables.length;
  }

  int variable(int term) {
    return variables[term];
  }

  double weight(int term) {
    return weights[term];
  }
}
