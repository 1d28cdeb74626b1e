package org.equipath.elements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rank of the stiffness of each shell. */
class ShellRankTest {

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE3", "QUAD4", "TRIANGLE6", "QUAD8"})
  void aShellHasNoModeWithoutEnergyButRigidMotion(Shape shape) {
    Element shell = Shell.of(shape, 0.05, 1, 0.3);
    ElementOutput out = new ElementOutput(shell);
    shell.evaluate(
        new ElementInput(
            Arrays.stream(ReferenceCell.nodes(shape)).flatMapToDouble(Arrays::stream).toArray(),
            new double[shell.dofCount()],
            new double[0]),
        out);

    // The element fills only the lower triangle.
    double[][] tangent = out.tangent();
    for (int i = 0; i < tangent.length; i++) {
      for (int j = 0; j < i; j++) {
        tangent[j][i] = tangent[i][j];
      }
    }
    double[] eigenvalues =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(tangent)).getEigenvalues();

    assertThat(Arrays.stream(eigenvalues).filter(value -> value < 1e-9).count()).isEqualTo(6);
  }
}
