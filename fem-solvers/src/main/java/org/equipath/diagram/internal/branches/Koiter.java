package org.equipath.diagram.internal.branches;

import org.equipath.diagram.PostBuckling;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/** The first terms of the expansion of a branch. */
public record Koiter(Kind kind, double slope, double curvature) implements PostBuckling {
  /** A critical load below this share of the range of the load is the error of locating zero. */
  private static final double ZERO_LOAD = 1e-5;

  /** A linear term below this share of the even ones comes from the errors of the points. */
  private static final double SYMMETRIC = 0.02;

  /** So does one below this share of the critical load, on a branch that is level. */
  private static final double ROUNDING = 1e-10;

  /**
   * Puts a polynomial through six points of a branch. The bifurcation is not among them, since its
   * load is less exact.
   *
   * @param unit about the largest of the motions ξ
   */
  static Koiter fit(Bifurcation at, double[] motions, double[] loadChanges, double unit) {
    double critical = at.point().loadFactor();
    double reference = Math.abs(critical) > ZERO_LOAD * at.loadRange() ? critical : 1;
    double[] c =
        new PolynomialFunctionLagrangeForm(
                Vectors.scaled(1 / unit, motions), Vectors.scaled(1 / reference, loadChanges))
            .getCoefficients();
    double curvature = c[2] / (unit * unit);
    if (Math.abs(c[1]) >= SYMMETRIC * (Math.abs(c[2]) + Math.abs(c[4])) + ROUNDING) {
      return new Koiter(Kind.ASYMMETRIC, c[1] / unit, curvature);
    }
    return new Koiter(
        c[2] + c[4] > 0 ? Kind.STABLE_SYMMETRIC : Kind.UNSTABLE_SYMMETRIC, 0, curvature);
  }
}
