package org.equipath.model;

import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Evaluates and solves small problems, with a dense library solver. */
final class Statics {
  private Statics() {}

  static Evaluation evaluate(Problem problem, State from, double[] unknowns, double loadFactor) {
    Evaluation out = new Evaluation(problem);
    out.reset(true);
    problem.evaluate(from, unknowns, loadFactor, out);
    return out;
  }

  static Evaluation evaluate(Problem problem, double[] unknowns, double loadFactor) {
    return evaluate(problem, problem.start(), unknowns, loadFactor);
  }

  static RealMatrix dense(Tangent tangent) {
    int size = tangent.sparsity().size();
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    for (int k = 0; k < size * size; k++) {
      matrix.setEntry(k / size, k % size, tangent.get(k / size, k % size));
    }
    return matrix;
  }

  /** Goes from the start to a load factor in one increment of Newton's method. */
  static Solution solve(Model model, double loadFactor) {
    double[] unknowns = model.start().unknowns();
    for (int iteration = 0; iteration < 30; iteration++) {
      Evaluation at = evaluate(model, unknowns, loadFactor);
      if (Vectors.norm(at.residual()) < 1e-12) {
        return model.solution(new State(unknowns, loadFactor, at.history()));
      }
      double[] step =
          new LUDecomposition(dense(at.tangent()))
              .getSolver()
              .solve(MatrixUtils.createRealVector(at.residual()))
              .toArray();
      unknowns = Vectors.minus(unknowns, step);
    }
    throw new AssertionError("no equilibrium at the load factor " + loadFactor);
  }
}
