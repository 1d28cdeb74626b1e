package org.equipath.elements.internal.structure.properties;

import java.util.Arrays;
import org.equipath.problem.InvalidModelException;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The constants of a linear elastic material, in the order of *ELASTIC. */
public record Elasticity(Kind kind, TemperatureTable constants) {
  /** The symmetry, with the number of constants. */
  public enum Kind {
    ISOTROPIC(2),
    LAMINA(6),
    ENGINEERING_CONSTANTS(9),
    ORTHOTROPIC(9),
    ANISOTROPIC(21);

    public final int count;

    Kind(int count) {
      this.count = count;
    }
  }

  /** Refuses constants that no stable material has. */
  public static void requireStable(Kind kind, double[] row) {
    if (kind == Kind.ISOTROPIC) {
      Moduli.shear(row[0], row[1]);
    } else {
      requirePositive("the elastic matrix", matrix(kind, row));
    }
  }

  /** Refuses a matrix that is not positive definite. */
  public static void requirePositive(String name, RealMatrix matrix) {
    String fault =
        " is not positive definite, so some strain would cost no energy. Check the order of the"
            + " constants";
    try {
      // A NaN fails no comparison in the decomposition, so it is looked for in the result.
      if (!Double.isFinite(new CholeskyDecomposition(matrix, 1e-12, 0).getL().getFrobeniusNorm())) {
        throw new InvalidModelException(name + fault);
      }
    } catch (MathIllegalArgumentException cause) {
      throw (InvalidModelException) new InvalidModelException(name + fault).initCause(cause);
    }
  }

  /** Returns the symmetric matrix whose upper triangle is given by columns. */
  public static RealMatrix fromTriangle(double[] entries) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(6, 6);
    for (int k = 0; k < 36; k++) {
      int high = Math.max(k / 6, k % 6);
      matrix.setEntry(k / 6, k % 6, entries[high * (high + 1) / 2 + Math.min(k / 6, k % 6)]);
    }
    return matrix;
  }

  /** Returns the compliance in the material's axes. */
  public RealMatrix compliance(double temperature) {
    RealMatrix matrix = matrix(kind, constants.at(temperature));
    return kind == Kind.ORTHOTROPIC || kind == Kind.ANISOTROPIC ? inverse(matrix) : matrix;
  }

  /** Returns the compliance in other axes, from the matrix that takes a strain into those. */
  public RealMatrix compliance(double temperature, RealMatrix outOfAxes) {
    return outOfAxes.multiply(compliance(temperature)).multiplyTransposed(outOfAxes);
  }

  /** Inverts a positive definite matrix, whatever its units. */
  public static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }

  /**
   * Returns the stiffness of ORTHOTROPIC and ANISOTROPIC constants, and the compliance of the
   * others.
   */
  private static RealMatrix matrix(Kind kind, double[] c) {
    return switch (kind) {
      case ISOTROPIC -> {
        double g = Moduli.shear(c[0], c[1]);
        yield engineering(c[0], c[0], c[0], c[1], c[1], c[1], g, g, g);
      }
      // Nothing along the normal matters in plane stress.
      case LAMINA -> engineering(c[0], c[1], c[1], c[2], 0, 0, c[3], c[4], c[5]);
      case ENGINEERING_CONSTANTS -> engineering(c);
      case ORTHOTROPIC -> orthotropic(Arrays.copyOf(c, 6), c[6], c[7], c[8]);
      case ANISOTROPIC -> fromTriangle(c);
    };
  }

  /** Returns the compliance from E₁, E₂, E₃, ν₁₂, ν₁₃, ν₂₃, G₁₂, G₁₃ and G₂₃. */
  private static RealMatrix engineering(double... c) {
    double[] normal = {1 / c[0], -c[3] / c[0], 1 / c[1], -c[4] / c[0], -c[5] / c[1], 1 / c[2]};
    return orthotropic(normal, 1 / c[6], 1 / c[7], 1 / c[8]);
  }

  /**
   * Returns the matrix with a triangle for the normal components, and a diagonal for the shears.
   */
  private static RealMatrix orthotropic(double[] normal, double... shear) {
    RealMatrix matrix = fromTriangle(Arrays.copyOf(normal, Kind.ANISOTROPIC.count));
    matrix.setSubMatrix(MatrixUtils.createRealDiagonalMatrix(shear).getData(), 3, 3);
    return matrix;
  }
}
