package org.equipath.buckling.internal;

import java.util.ArrayList;
import java.util.List;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/**
 * The eigenproblem A φ = θ K φ, where A is −G scaled so that the outermost θ is about 1. Modes that
 * are already known are projected out, so that a further search finds their repetitions.
 */
final class Pencil {
  /** An eigenvalue θ with its vector. */
  record Pair(double value, double[] vector) {}

  private final Evaluator evaluator;
  private final Tangent scaled;
  private final List<Pair> known = new ArrayList<>();
  private final List<double[]> stiffnessTimesKnown = new ArrayList<>();

  Pencil(Evaluator evaluator, Tangent scaled) {
    this.evaluator = evaluator;
    this.scaled = scaled;
  }

  int size() {
    return scaled.sparsity().size();
  }

  List<Pair> known() {
    return known;
  }

  void remember(Pair pair) {
    double[] product = stiffnessTimes(pair.vector());
    double unit = 1 / Math.sqrt(Vectors.dot(product, pair.vector()));
    known.add(new Pair(pair.value(), Vectors.scaled(unit, pair.vector())));
    stiffnessTimesKnown.add(Vectors.scaled(unit, product));
  }

  double[] stiffnessTimes(double[] x) {
    return evaluator.tangent().times(x);
  }

  /** Returns A x, without the known modes. */
  double[] loadTimes(double[] x) {
    double[] product = scaled.times(x);
    for (int i = 0; i < known.size(); i++) {
      double[] direction = stiffnessTimesKnown.get(i);
      product = Vectors.plus(product, -known.get(i).value() * Vectors.dot(direction, x), direction);
    }
    return product;
  }

  double[] solve(double[] b) {
    return evaluator.solve(b);
  }
}
