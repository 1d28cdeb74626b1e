package org.equipath.elements.internal.solid;

import java.util.Arrays;
import java.util.function.Consumer;
import org.equipath.elements.internal.law.LawAdapter;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
import org.jspecify.annotations.Nullable;

/** A material with S₃₃ = 0. It finds E₃₃ and the mean stress, and leaves E₃₃ in the point. */
public record PlaneStress(SolidMaterial material) implements LawAdapter {

  /**
   * Newton's method needs a few iterations. One that has not converged by now gives NaN, and the
   * increment is cut.
   */
  private static final int MAX_ITERATIONS = 40;

  @Override
  public boolean dependsOnStrainAlone() {
    return material.dependsOnStrainAlone();
  }

  @Override
  public boolean isStressFreeAtRest() {
    return material.isStressFreeAtRest();
  }

  @Override
  public boolean isSymmetric() {
    return material.isSymmetric();
  }

  @Override
  public void respond(SolidPoint point) {
    respond(point, unused -> {}, null);
  }

  /**
   * Solves S₃₃ = 0 and θ = p/κ, whose Jacobian is [C₃₃ g₃; g₃ −1/κ] with g = ∂θ/∂E.
   *
   * @param further adds the stress and the tangent of another energy
   * @param slopes receives the derivatives of E₃₃ by the strains, and in place of that by itself,
   *     that by an added S₃₃
   */
  void respond(SolidPoint point, Consumer<SolidPoint> further, double @Nullable [] slopes) {
    boolean wantsTangent = point.wantsTangent();
    point.setWantsTangent(true);
    double[] strain = point.strain();
    double[] gradient = point.volumeGradient();
    double compliance = material instanceof SplitMaterial split ? split.compressibility() : 1;
    double meanStress = 0;
    int first = 0;
    if (material instanceof SplitMaterial rubber && rubber.isRubber()) {
      // Start from J = 1. Rubber nearly keeps its volume, and at another thickness it may be past
      // its locking stretch.
      strain[2] = (1 / ((1 + 2 * strain[0]) * (1 + 2 * strain[1]) - strain[3] * strain[3]) - 1) / 2;
      point.setWantsTangent(false);
      rubber.respond(point, 0);
      further.accept(point);
      point.setWantsTangent(true);
      meanStress = -point.stress()[2] / gradient[2];
      first = 1;
    }
    boolean converged = false;
    for (int i = first; i < MAX_ITERATIONS && !converged; i++) {
      double mismatch = 0;
      if (material instanceof SplitMaterial split) {
        split.respond(point, meanStress);
        mismatch = split.volumeChangeAt(point) - compliance * meanStress;
      } else {
        material.respond(point);
        // A law that is not split has no volume gradient, even if it calls a law that writes one.
        Arrays.fill(gradient, 0);
      }
      further.accept(point);
      double stiffness = point.tangent()[2][2];
      double determinant = stiffness * compliance + gradient[2] * gradient[2];
      double thinning = -(compliance * point.stress()[2] + gradient[2] * mismatch) / determinant;
      double stressChange = (stiffness * mismatch - gradient[2] * point.stress()[2]) / determinant;
      // The last correction is applied too, so 1e-10 of the strain leaves an error of rounding. The
      // mean stress may differ by a hundred times that strain times the shear modulus.
      double size = Math.abs(strain[0]) + Math.abs(strain[1]) + Math.abs(strain[3]);
      converged =
          i > 0
              && Math.abs(thinning) <= 1e-10 * size + 1e-15
              && Math.abs(stressChange)
                  <= (1e-10 * size + 1e-15) * Math.abs(point.tangent()[3][3]) * (1 + size) * 100;
      // The thickness must stay positive, so one iteration may at most halve it.
      strain[2] = Math.max(strain[2] + thinning, (strain[2] - 1.5) / 4);
      meanStress += stressChange;
      if (converged) {
        for (int k = 0; k < 6; k++) {
          point.stress()[k] += point.tangent()[k][2] * thinning + gradient[k] * stressChange;
        }
        for (int k = 0; slopes != null && k < 6; k++) {
          slopes[k] =
              -(k == 2
                      ? compliance
                      : compliance * point.tangent()[2][k] + gradient[2] * gradient[k])
                  / determinant;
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
