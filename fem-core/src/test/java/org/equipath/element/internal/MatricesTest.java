package org.equipath.element.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MatricesTest {
  private final double[][] wide = {{1, 2, 3}, {4, 5, 6}};

  @Test
  void productsOfARectangularMatrix() {
    assertThat(Matrices.times(wide, new double[] {1, 10, 100})).containsExactly(321, 654);
    assertThat(Matrices.weightedSum(new double[] {1, 10}, wide)).containsExactly(41, 52, 63);
    assertThat(Matrices.product(new double[][] {{0, 1}, {2, -1}}, wide))
        .isDeepEqualTo(new double[][] {{4, 5, 6}, {-2, -1, 0}});
  }

  @Test
  void aDyadHasItsFirstVectorDownTheRows() {
    Matrices.addDyad(wide, 2, new double[] {1, 10}, new double[] {1, 0, 2});
    assertThat(wide).isDeepEqualTo(new double[][] {{3, 2, 7}, {24, 5, 46}});
  }

  @Test
  void theMirrorKeepsTheLowerTriangle() {
    double[][] square = {{1, 9}, {2, 3}};
    Matrices.mirror(square);
    assertThat(square).isDeepEqualTo(new double[][] {{1, 2}, {2, 3}});
  }
}
