package org.equipath.elements.internal.section;

import java.util.stream.IntStream;
import org.equipath.elements.internal.structure.properties.Ply;
import org.equipath.problem.InvalidModelException;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Rules that integrate across a thickness or a wall. A point is its place from −½ to ½, and its
 * weight.
 */
final class SectionRule {
  /**
   * Gauss's rule with three points. It is written out, since Hipparchus takes a tenth of a second
   * to find its first rule.
   */
  static final double[][] GAUSS_3 = {
    {-Math.sqrt(0.15), 5.0 / 18}, {0, 8.0 / 18}, {Math.sqrt(0.15), 5.0 / 18}
  };

  private SectionRule() {}

  /** Three points are exact for an elastic ply, and give the stress on its faces. */
  static double[][] through(Ply ply) {
    return ply.material().plasticity() == null && ply.material().initialStresses().isEmpty()
        ? simpson(3)
        : ply.isGauss() ? gauss(ply.points()) : simpson(ply.points());
  }

  /** Simpson's rule has points on the faces, where yield begins. */
  static double[][] simpson(int count) {
    if (count % 2 == 0) {
      throw new InvalidModelException("Simpson's rule needs an odd number of points, not " + count);
    }
    if (count == 1) {
      return gauss(1);
    }
    double[][] rule = new double[count][2];
    for (int i = 0; i < count; i++) {
      rule[i][0] = (i - (count - 1) / 2.0) / (count - 1);
      rule[i][1] = (i == 0 || i == count - 1 ? 1 : i % 2 == 1 ? 4 : 2) / (3.0 * (count - 1));
    }
    return rule;
  }

  /**
   * Returns the rule along a side of a beam's section. A single point would have no bending
   * stiffness, so two take its place.
   */
  static double[][] along(int count) {
    return count == 1 ? gauss(2) : simpson(count);
  }

  static double[][] gauss(int count) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(count);
    return IntStream.range(0, count)
        .mapToObj(i -> new double[] {rule.getPoint(i) / 2, rule.getWeight(i) / 2})
        .toArray(double[][]::new);
  }
}
