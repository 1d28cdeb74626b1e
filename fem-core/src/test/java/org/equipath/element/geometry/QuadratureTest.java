package org.equipath.element.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuadratureTest {
  private static double[] natural(Shape shape) {
    return Arrays.stream(ReferenceCell.nodes(shape)).flatMapToDouble(Arrays::stream).toArray();
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void eachFunctionIsOneAtItsNodeAndZeroAtTheOthers(Shape shape) {
    double[][] nodes = ReferenceCell.nodes(shape);
    for (int a = 0; a < nodes.length; a++) {
      double[] unit = new double[nodes.length];
      unit[a] = 1;
      assertThat(ShapeFunctions.of(shape).values(nodes[a])).containsExactly(unit, within(1e-13));
    }
  }

  @Test
  void theFunctionsAreThoseOfTheTextbooks() {
    double[] point = {0.3, 0.2};
    assertThat(ShapeFunctions.of(Shape.QUAD8).values(point)[2])
        .isCloseTo(1.3 * 1.2 * (0.3 + 0.2 - 1) / 4, within(1e-14));
    assertThat(ShapeFunctions.of(Shape.TRIANGLE6).values(point)[4])
        .isCloseTo(4 * 0.3 * 0.2, within(1e-14));
    assertThat(ShapeFunctions.of(Shape.QUAD9).derivatives(point, 0)[8])
        .isCloseTo(-2 * 0.3 * (1 - 0.04), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "LINE2,1,1",
    "LINE3,3,5",
    "QUAD4,2,3",
    "HEX20,3,5",
    "TRIANGLE3,1,1",
    "TRIANGLE6,2,2",
    "TRIANGLE6,3,4",
    "TETRA4,1,1",
    "TETRA10,2,2",
    "TETRA10,3,3",
    "WEDGE6,2,2",
    "WEDGE15,3,4"
  })
  void aRuleIntegratesEveryMonomialUpToItsDegree(Shape shape, int order, int degree) {
    List<IntegrationPoint> points = Quadrature.gauss(shape, order).over(natural(shape));
    int base = degree + 1;
    for (int code = 0; code < Math.pow(base, shape.dimension()); code++) {
      int[] powers = {code % base, code / base % base, code / base / base};
      if (Arrays.stream(powers).sum() <= degree) {
        double sum = 0;
        for (IntegrationPoint point : points) {
          double[] x = point.position();
          sum +=
              point.measure()
                  * Math.pow(x[0], powers[0])
                  * Math.pow(x[1], powers[1])
                  * Math.pow(x[2], powers[2]);
        }
        assertThat(sum)
            .as(Arrays.toString(powers))
            .isCloseTo(integral(shape, powers), within(1e-13));
      }
    }
  }

  /** Over a simplex of dimension d it is Π p! / (Σ p + d)!, and along a line ∫ξᵖ from −1 to 1. */
  private static double integral(Shape shape, int[] powers) {
    int simplex =
        ReferenceCell.isSimplex(shape) ? shape.dimension() : ReferenceCell.isWedge(shape) ? 2 : 0;
    double product =
        1 / CombinatoricsUtils.factorialDouble(Arrays.stream(powers, 0, simplex).sum() + simplex);
    for (int axis = 0; axis < shape.dimension(); axis++) {
      int power = powers[axis];
      product *=
          axis < simplex
              ? CombinatoricsUtils.factorialDouble(power)
              : power % 2 == 0 ? 2.0 / (power + 1) : 0;
    }
    return product;
  }

  @Test
  void theGradientOnATiltedTriangleLiesInItsPlane() {
    IntegrationPoint point =
        Quadrature.full(Shape.TRIANGLE3).over(new double[] {0, 0, 0, 2, 0, 0, 0, 3, 4}).get(0);
    assertThat(point.measure()).isCloseTo(5, within(1e-14));
    assertThat(point.value(2)).isCloseTo(1.0 / 3, within(1e-14));
    assertThat(IntStream.range(0, 3).mapToDouble(axis -> point.gradient(2, axis)).toArray())
        .containsExactly(new double[] {0, 3.0 / 25, 4.0 / 25}, within(1e-14));
  }

  @Test
  void wrongArgumentsAreRefused() {
    assertThatThrownBy(() -> Quadrature.gauss(Shape.HEX8, 4)).hasMessageContaining("1, 2 or 3");
    assertThatThrownBy(() -> Quadrature.full(Shape.LINE2).over(new double[5]))
        .hasMessageContaining("needs 6 coordinates");
  }
}
