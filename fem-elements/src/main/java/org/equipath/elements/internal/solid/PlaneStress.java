package org.equipath.elements.internal.solid;

import java.util.Arrays;
import java.util.List;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;

/** A material with S₃₃ = 0. It finds E₃₃ and the mean stress, and leaves E₃₃ in the point. */
public record PlaneStress(SolidMaterial material) implements SolidMaterial {
  private static final int MAX_ITERATIONS = 40;

  @Override
  public List<HistoryPart> historyParts() {
    return material.historyParts();
  }

  @Override
  public boolean isSymmetric() {
    return material.isSymmetric();
  }

  @Override
  public boolean isSmooth() {
    return material.isSmooth();
  }

  @Override
  public int historySize() {
    return material.historySize();
  }

  /** Solves S₃₃ = 0 and θ = p/κ, whose Jacobian is [C₃₃ g₃; g₃ −1/κ] with g = ∂θ/∂E. */
  @Override
  public void respond(SolidPoint point) {
    boolean wantsTangent = point.wantsTangent();
    point.setWantsTangent(true);
    double[] strain = point.strain();
    double[] gradient = point.volumeGradient();
    double compliance = material instanceof SplitMaterial split ? split.compressibility() : 1;
    double meanStress = 0;
    boolean converged = false;
    for (int i = 0; i < MAX_ITERATIONS && !converged; i++) {
      double mismatch = 0;
      if (material instanceof SplitMaterial split) {
        split.respond(point, meanStress);
        mismatch = split.volumeChangeAt(point) - compliance * meanStress;
      } else {
        material.respond(point);
        // A law that calls a split one leaves a volume gradient behind, which it does not mean.
        Arrays.fill(gradient, 0);
      }
      double stiffness = point.tangent()[2][2];
      double determinant = stiffness * compliance + gradient[2] * gradient[2];
      double thinning = -(compliance * point.stress()[2] + gradient[2] * mismatch) / determinant;
      double pressing = (stiffness * mismatch - gradient[2] * point.stress()[2]) / determinant;
      double size = Math.abs(strain[0]) + Math.abs(strain[1]) + Math.abs(strain[3]);
      converged =
          i > 0
              && Math.abs(thinning) <= 1e-10 * size + 1e-15
              && Math.abs(pressing)
                  <= (1e-10 * size + 1e-15) * Math.abs(point.tangent()[3][3]) * (1 + size) * 100;
      // The thickness must stay positive: 1 + 2E₃₃ > 0.
      strain[2] = Math.max(strain[2] + thinning, (strain[2] - 1.5) / 4);
      meanStress += pressing;
      if (converged) {
        for (int k = 0; k < 6; k++) {
          point.stress()[k] += point.tangent()[k][2] * thinning + gradient[k] * pressing;
        }
        condense(point, compliance, determinant);
      }
    }
    if (!converged) {
      Arrays.fill(point.stress(), Double.NaN);
    }
    point.setWantsTangent(wantsTangent);
  }

  private static void condense(SolidPoint point, double compliance, double determinant) {
    double[] c = point.tangent()[2].clone();
    double[] g = point.volumeGradient();
    for (int i = 0; i < 6; i++) {
      double column = point.tangent()[i][2];
      for (int j = 0; j < 6; j++) {
        point.tangent()[i][j] -=
            (compliance * column * c[j] + g[2] * (column * g[j] + g[i] * c[j]) - c[2] * g[i] * g[j])
                / determinant;
      }
    }
  }
}
