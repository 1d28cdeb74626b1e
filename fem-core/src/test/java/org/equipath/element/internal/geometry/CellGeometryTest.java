package org.equipath.element.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CellGeometryTest {
  private static double[] places(Shape shape, int[] nodes) {
    return Arrays.stream(nodes)
        .mapToObj(a -> ReferenceCell.nodes(shape)[a])
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** By Gauss's theorem, ∮ x·n over the faces is three times the volume. */
  @ParameterizedTest
  @CsvSource({"TETRA4,1", "TETRA10,1", "WEDGE6,6", "WEDGE15,6", "HEX8,48", "HEX20,48", "HEX27,48"})
  void theFacesCloseTheVolumeAndPointInward(Shape solid, double sixVolumes) {
    double flux = 0;
    for (int face = 1; face <= Faces.count(solid); face++) {
      double[] x = places(solid, Faces.nodes(solid, face));
      Arrays.setAll(x, k -> x[k] + 1 + k % 3);
      Integration rule = Integration.full(Faces.shape(solid, face));
      double[] jacobian = rule.completedJacobian(0, x);
      double[] normal = {jacobian[2], jacobian[5], jacobian[8]};
      flux += Arrays.stream(rule.nodalMeasures(x)).sum() * Vectors.dot(normal, x);
    }
    assertThat(flux).isCloseTo(-sixVolumes / 2, within(1e-12));
  }

  @Test
  void aRingHasTheVolumeOfPappus() {
    double[] section = {2, 0, 0, 4, 0, 0, 4, 1, 0, 2, 1, 0};
    double[] shares = Integration.full(Shape.QUAD4).revolved().nodalMeasures(section);
    assertThat(Arrays.stream(shares).sum()).isCloseTo(2 * Math.PI * 3 * 2, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(names = {"QUAD4", "QUAD8", "TRIANGLE6", "TETRA10", "HEX8", "HEX20", "WEDGE15"})
  void extrapolationKeepsALinearField(Shape shape) {
    double[] slope = {1, -2, 3};
    Integration rule = Integration.full(shape);
    double[][] atPoints =
        Arrays.stream(rule.points)
            .map(point -> new double[] {4 + Vectors.dot(slope, point)})
            .toArray(double[][]::new);
    double[][] atNodes = Extrapolation.toNodes(rule, atPoints);
    for (int a = 0; a < atNodes.length; a++) {
      assertThat(atNodes[a][0])
          .isCloseTo(4 + Vectors.dot(slope, ReferenceCell.nodes(shape)[a]), within(1e-11));
    }
  }

  @Test
  void aNodeBetweenTwoNearestPointsGetsTheirMean() {
    Integration rule = Integration.of(Shape.QUAD8, 2);
    double[][] signs =
        Arrays.stream(rule.points)
            .map(point -> new double[] {Math.signum(point[0])})
            .toArray(double[][]::new);
    assertThat(
            Arrays.stream(Extrapolation.fromNearest(rule, signs))
                .mapToDouble(row -> row[0])
                .toArray())
        .containsExactly(-1, 1, 1, -1, 0, 1, 0, -1);
  }

  @Test
  void spoiltElementsAreRefused() {
    int[] clockwise = ReferenceCell.reversed(Shape.QUAD8, IntStream.range(0, 8).toArray());
    assertThat(clockwise).containsExactly(0, 3, 2, 1, 7, 6, 5, 4);
    assertThatThrownBy(
            () ->
                Integration.full(Shape.QUAD8).requirePositiveVolume(places(Shape.QUAD8, clockwise)))
        .hasMessageContaining("inverted");
    assertThatThrownBy(() -> Geometry.requireLength(new double[] {0, 0, 0, 1, 0, 1}, 2))
        .hasMessageContaining("differ in z");
    assertThatThrownBy(
            () -> Geometry.requireUnfolded(Shape.LINE3, new double[] {0, 0, 0, 2, 0, 0, 1, 0, 0}))
        .hasMessageContaining("folds back");
  }

  @Test
  void theVolumeChangeIsTheDeterminantOfTheDeformationLessOne() {
    RealMatrix f =
        MatrixUtils.createRealMatrix(
            new double[][] {{1.2, 0.3, 0}, {-0.1, 0.8, 0.4}, {0.2, 0, 1.5}});
    double[][] c = f.transpose().multiply(f).getData();
    double[] strain = {
      (c[0][0] - 1) / 2, (c[1][1] - 1) / 2, (c[2][2] - 1) / 2, c[0][1], c[0][2], c[1][2]
    };
    assertThat(Geometry.volumeChange(strain))
        .isCloseTo(new LUDecomposition(f).getDeterminant() - 1, within(1e-14));
  }
}
