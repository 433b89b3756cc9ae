package org.placewright.motion.lp;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilderHelper;
import com.google.ortools.modelbuilder.ModelSolverHelper;
import com.google.ortools.modelbuilder.SolveStatus;
import java.util.Arrays;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** The GLOP solver of OR-Tools, which needs a native library. */
public final class Glop implements Solver {
  /** The JVM runs this initialiser once, and makes other threads wait for it. */
  private static final class Library {
    static final boolean LOADED = loadLibrary();
  }

  private Glop() {}

  /** The solver, or empty if its library cannot be loaded here. Waits for the loading. */
  public static Optional<Solver> load() {
    return Library.LOADED ? Optional.of(new Glop()) : Optional.empty();
  }

  /** Starts loading and returns at once. */
  public static void loadInBackground() {
    Thread loader = new Thread(Glop::load, "solver-loader");
    loader.setDaemon(true);
    loader.start();
  }

  @Override
  public Optional<double[]> solve(LinearProgram program) {
    ModelBuilderHelper model = new ModelBuilderHelper();
    ModelSolverHelper solver = new ModelSolverHelper("glop");
    try {
      copy(program, model);
      solver.solve(model);
      if (solver.getStatus() != SolveStatus.OPTIMAL) {
        return Optional.empty();
      }
      double[] solution = new double[program.variables().size()];
      Arrays.setAll(solution, solver::getVariableValue);
      return Optional.of(solution);
    } finally {
      solver.delete();
      model.delete();
    }
  }

  private static void copy(LinearProgram program, ModelBuilderHelper model) {
    for (LinearProgram.Variable variable : program.variables()) {
      int index = model.addVar();
      model.setVarLowerBound(index, variable.low());
      model.setVarUpperBound(index, variable.high());
      model.setVarObjectiveCoefficient(index, variable.cost());
    }
    for (Sum row : program.rows()) {
      int index = model.addLinearConstraint();
      model.setConstraintLowerBound(index, -row.constant());
      model.setConstraintUpperBound(index, Double.POSITIVE_INFINITY);
      for (int i = 0; i < row.size(); i++) {
        model.addConstraintTerm(index, row.variable(i), row.weight(i));
      }
    }
  }

  private static boolean loadLibrary() {
    try {
      if (!NativeCache.loadFromUserCache()) {
        Loader.loadNativeLibraries();
      }
      // The loader of OR-Tools swallows some failures; only a native call tells.
      new ModelBuilderHelper().delete();
      return true;
    } catch (RuntimeException | LinkageError e) {
      LoggerFactory.getLogger(Glop.class).debug("GLOP cannot be loaded", e);
      return false;
    }
  }
}
