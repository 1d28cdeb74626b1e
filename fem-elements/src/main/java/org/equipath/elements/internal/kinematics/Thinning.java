package org.equipath.elements.internal.kinematics;

import org.equipath.material.SolidPoint;
import org.equipath.problem.internal.Vectors;
import org.equipath.elements.internal.law.Voigt;

/**
 * The change of thickness of a rubber shell. The wall thins by t = (det C)^−q, so a curvature κ
 * strains its layers as t κ would without that. With q = ν/(2 − 2ν), it is exact for a material
 * that keeps its volume.
 *
 * <p>The strains of the section are ε₁₁, ε₂₂ and 2ε₁₂, then the three curvatures.
 */
public record Thinning(double poissonsRatio) {

  private static final double[][] SECOND = {{0, 4, 0}, {4, 0, 0}, {0, 0, -2}};

  private double exponent() {
    return poissonsRatio / (2 - 2 * poissonsRatio);
  }

  private static double determinant(double[] e) {
    return (1 + 2 * e[0]) * (1 + 2 * e[1]) - e[2] * e[2];
  }

  /** Replaces κ by t κ. */
  void forward(double[] strains) {
    double t = Math.pow(determinant(strains), -exponent());
    for (int i = 3; i < 6; i++) {
      strains[i] *= t;
    }
  }

  /** Takes the resultants and their tangent back by the chain rule. */
  void backward(double[] strains, double[] resultants, double[][] tangent) {
    double q = exponent();
    double d = determinant(strains);
    double t = Math.pow(d, -q);
    // g = ∂(ln t)/∂ε
    double[] g = {-q * (2 + 4 * strains[1]) / d, -q * (2 + 4 * strains[0]) / d, 2 * q * strains[2] / d};
    double work = strains[3] * resultants[3] + strains[4] * resultants[4] + strains[5] * resultants[5];
    for (int pass = 0; pass < 2; pass++) {
      for (double[] row : tangent) {
        chain(strains, g, t, row);
      }
      for (int k = 0; k < 36; k++) {
        if (k / 6 < k % 6) {
          double upper = tangent[k / 6][k % 6];
          tangent[k / 6][k % 6] = tangent[k % 6][k / 6];
          tangent[k % 6][k / 6] = upper;
        }
      }
    }
    for (int k = 0; k < 9 && q != 0; k++) {
      int i = k / 3;
      int j = k % 3;
      tangent[i][j] += work * ((1 + 1 / q) * g[i] * g[j] - q * SECOND[i][j] / d);
      tangent[i][3 + j] += t * g[i] * resultants[3 + j];
      tangent[3 + j][i] += t * g[i] * resultants[3 + j];
    }
    chain(strains, g, t, resultants);
  }

  private static void chain(double[] strains, double[] g, double t, double[] x) {
    double work = strains[3] * x[3] + strains[4] * x[4] + strains[5] * x[5];
    for (int i = 0; i < 3; i++) {
      x[i] += work * g[i];
      x[3 + i] *= t;
    }
  }

  /** Returns the true stress of a layer. */
  static double[] trueStress(SolidPoint layer) {
    double[] s = Vectors.scaled(1 / Math.sqrt(1 + 2 * layer.strain()[2]), Voigt.turnedStress(layer.strain(), layer.stress()));
    return new double[] {s[0], s[1], 0, s[2], 0, 0};
  }

  /** Refers the forces and the moments to the deformed length. */
  static void toTrue(double[] strains, double[] resultants) {
    double[] stretch = {strains[0], strains[1], 0, strains[2]};
    for (int i = 0; i < 6; i += 3) {
      double[] turned = Voigt.turnedStress(stretch, new double[] {resultants[i], resultants[i + 1], 0, resultants[i + 2]});
      System.arraycopy(turned, 0, resultants, i, 3);
    }
  }
}
