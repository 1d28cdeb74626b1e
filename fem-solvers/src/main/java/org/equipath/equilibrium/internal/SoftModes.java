package org.equipath.equilibrium.internal;

import java.util.ArrayList;
import java.util.List;
import org.equipath.problem.internal.Vectors;

/** The eigenvectors of the latest tangent that are nearest to singular, by inverse iteration. */
public final class SoftModes {
  private SoftModes() {}

  /** Returns orthogonal modes of size 1, each with its largest entry positive. */
  public static List<double[]> of(Evaluator evaluator, int count) {
    Units units = evaluator.units();
    List<double[]> modes = new ArrayList<>();
    for (int m = 0; m < count; m++) {
      double[] mode = Vectors.random(evaluator.residual().length, m);
      for (int sweep = 0; sweep < 3; sweep++) {
        mode = without(modes, evaluator.solve(units.weighted(without(modes, mode, units))), units);
      }
      double[] motion = units.stripped(mode);
      modes.add(Vectors.scaled(Math.signum(motion[Vectors.largest(motion)]), mode));
    }
    return modes;
  }

  /** Returns an estimate of the smallest magnitude of an eigenvalue. */
  public static double leastStiffness(Evaluator evaluator) {
    Units units = evaluator.units();
    double[] mode = Vectors.random(evaluator.residual().length, 0);
    for (int sweep = 0; sweep < 3; sweep++) {
      mode = evaluator.solve(units.weighted(Vectors.scaled(1 / units.size(mode), mode)));
    }
    return 1 / units.size(mode);
  }

  private static double[] without(List<double[]> modes, double[] vector, Units units) {
    double[] rest = vector;
    for (double[] mode : modes) {
      rest = Vectors.plus(rest, -Vectors.dot(units.weighted(mode), rest), mode);
    }
    return Vectors.scaled(1 / units.size(rest), rest);
  }
}
