package org.equipath.io.internal.deck.properties;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equipath.elements.internal.energy.Dielectric;
import org.equipath.elements.internal.law.Voigt;
import org.equipath.elements.internal.structure.properties.Elasticity;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Reads *DIELECTRIC and *PIEZOELECTRIC. */
final class DielectricReader {

  private DielectricReader() {}

  /** Takes the axes of the material, and its law in global axes. */
  static Dielectric read(Block material, double[][] axes, Supplier<SolidMaterial> law) {
    Block option =
        material
            .option("DIELECTRIC")
            .orElseThrow(
                () ->
                    material.error(
                        "the material "
                            + material.required("NAME")
                            + " has no *DIELECTRIC, which an element with a potential needs"));
    RealMatrix own = permittivity(option);
    double largest = own.getNorm1();
    double least =
        largest == 0
            ? 0
            : largest
                * Arrays.stream(
                        new EigenDecompositionSymmetric(own.scalarMultiply(1 / largest))
                            .getEigenvalues())
                    .min()
                    .orElseThrow();
    if (!(least > 0)) {
      throw option.error("the permittivity must be positive in every direction");
    }
    RealMatrix turn = MatrixUtils.createRealMatrix(axes);
    RealMatrix excess = own.subtract(MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(least));
    return new Dielectric(
        least,
        turn.transposeMultiply(excess).multiply(turn).getData(),
        material
            .option("PIEZOELECTRIC")
            .map(given -> turn.transposeMultiply(coupling(given, axes, law)).getData())
            .orElse(new double[3][6]));
  }

  private static RealMatrix permittivity(Block option) {
    String type = option.choice("TYPE", "ISO");
    double[] c =
        type.equals("ISO")
            ? MaterialTables.constants(option, 1, "the permittivity")
            : type.equals("ORTHO")
                ? MaterialTables.constants(option, 3, "D11, D22, D33")
                : MaterialTables.constants(option, 6, "D11, D12, D22, D13, D23, D33");
    return c.length == 6
        ? Elasticity.fromTriangle(Arrays.copyOf(c, 21)).getSubMatrix(0, 2, 0, 2)
        : MatrixUtils.createRealDiagonalMatrix(
            new double[] {c[0], c[1 % c.length], c[2 % c.length]});
  }

  /**
   * Returns the stress, in global axes, for each direction of the material. Strain coefficients d
   * give e = d C.
   */
  private static RealMatrix coupling(Block option, double[][] axes, Supplier<SolidMaterial> law) {
    double[] c =
        MaterialTables.constants(
            option, 18, "for each direction of the field 11, 22, 33, 12, 13, 23");
    RealMatrix given =
        MatrixUtils.createRealMatrix(
            IntStream.range(0, 3)
                .mapToObj(i -> Arrays.copyOfRange(c, 6 * i, 6 * i + 6))
                .toArray(double[][]::new));
    RealMatrix into = Voigt.intoAxes(axes);
    if (option.choice("TYPE", "S").equals("S")) {
      return given.multiply(into);
    }
    SolidPoint atRest = new SolidPoint(law.get());
    law.get().respond(atRest);
    if (!Arrays.stream(atRest.tangent()).allMatch(Vectors::isFinite)) {
      throw option.error("an incompressible material takes TYPE=S only");
    }
    return given
        .multiplyTransposed(Elasticity.inverse(into))
        .multiply(MatrixUtils.createRealMatrix(atRest.tangent()));
  }
}
