package org.equipath.elements.internal.kinematics;

import java.util.Arrays;
import org.equipath.element.internal.Matrices;
import org.equipath.elements.internal.energy.Differentiator;
import org.equipath.elements.internal.law.Voigt;
import org.equipath.material.SolidPoint;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The strains of a rubber shell that matter at large stretch. The wall thins by h = (det C)^−q, so
 * its layers see the curvature h κ. With q = ν/(2 − 2ν), that is exact for a material that keeps
 * its volume.
 *
 * <p>A layer at z also stretches by z² h² κ C⁻¹ κ / 2, whose mean is added to ε. Through it,
 * tension stiffens bending where the moduli of the rubber alone would not.
 *
 * @param thickness the undeformed one
 */
public record Thinning(double poissonsRatio, double thickness) {

  private static final Differentiator BY_STRAIN = new Differentiator(6);

  /** Maps ε₁₁, ε₂₂, 2ε₁₂ and the three curvatures to those that the layers see. */
  private DerivativeStructure[] mapped(DerivativeStructure[] e) {
    DerivativeStructure c11 = e[0].multiply(2).add(1);
    DerivativeStructure c22 = e[1].multiply(2).add(1);
    DerivativeStructure determinant = c11.multiply(c22).subtract(e[2].square());
    DerivativeStructure t = determinant.pow(-poissonsRatio / (2 - 2 * poissonsRatio));
    DerivativeStructure k11 = e[3].multiply(t);
    DerivativeStructure k22 = e[4].multiply(t);
    DerivativeStructure k12 = e[5].multiply(t).divide(2);
    // By Cayley and Hamilton, det C · κ C⁻¹ κ = (cof C : κ) κ − det κ · C.
    DerivativeStructure share = determinant.reciprocal().multiply(thickness * thickness / 24);
    DerivativeStructure mean =
        c22.multiply(k11)
            .add(c11.multiply(k22))
            .subtract(e[2].multiply(k12).multiply(2))
            .multiply(share);
    DerivativeStructure gauss = k11.multiply(k22).subtract(k12.square()).multiply(share);
    return new DerivativeStructure[] {
      e[0].add(mean.multiply(k11)).subtract(gauss.multiply(c11)),
      e[1].add(mean.multiply(k22)).subtract(gauss.multiply(c22)),
      e[2].add(mean.multiply(k12).subtract(gauss.multiply(e[2])).multiply(2)),
      k11,
      k22,
      k12.multiply(2)
    };
  }

  /** Replaces the strains by those of the layers, and returns the derivatives of each. */
  Differentiator.Derivatives[] forward(double[] strains, boolean withTangent) {
    DerivativeStructure[] layers = mapped(BY_STRAIN.variables(strains, withTangent));
    Arrays.setAll(strains, i -> layers[i].getValue());
    return Arrays.stream(layers)
        .map(BY_STRAIN::derivatives)
        .toArray(Differentiator.Derivatives[]::new);
  }

  /**
   * Transforms the resultants and their tangent from the layers' strains to the shell's, by the
   * chain rule.
   */
  static void backward(Differentiator.Derivatives[] map, double[] resultants, double[][] tangent) {
    double[][] jacobian =
        Arrays.stream(map).map(Differentiator.Derivatives::gradient).toArray(double[][]::new);
    double[][] half = Matrices.product(tangent, jacobian);
    double[] own = resultants.clone();
    System.arraycopy(Matrices.weightedSum(own, jacobian), 0, resultants, 0, 6);
    for (int i = 0; i < map[0].hessian().length; i++) {
      Arrays.fill(tangent[i], 0);
      for (int k = 0; k < 6; k++) {
        Vectors.addTo(tangent[i], jacobian[k][i], half[k]);
        Vectors.addTo(tangent[i], own[k], map[k].hessian()[i]);
      }
    }
  }

  /** Returns the true stress of a layer. */
  static double[] trueStress(SolidPoint layer) {
    double[] s =
        Vectors.scaled(
            1 / Math.sqrt(1 + 2 * layer.strain()[2]),
            Voigt.turnedStress(layer.strain(), layer.stress()));
    return new double[] {s[0], s[1], 0, s[2], 0, 0};
  }

  /** Refers the forces and the moments to the deformed length. */
  static void toTrue(double[] strains, double[] resultants) {
    double[] stretch = {strains[0], strains[1], 0, strains[2]};
    for (int i = 0; i < 6; i += 3) {
      double[] turned =
          Voigt.turnedStress(
              stretch, new double[] {resultants[i], resultants[i + 1], 0, resultants[i + 2]});
      System.arraycopy(turned, 0, resultants, i, 3);
    }
  }
}
