package org.equipath.elements.internal.energy;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipath.element.ElementOutput;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The gradient and the Hessian of a function of a few variables.
 *
 * <p>Hipparchus takes short cuts at special arguments: hypot(x, 0) is |x|, whose second derivative
 * by the other argument is lost. So each Hessian is checked in one direction against the gradients
 * nearby. If it is wrong, it is interpolated between the Hessians on both sides.
 */
public final class Differentiator {
  /** The gradient, and the Hessian if it was asked for. */
  public record Derivatives(double[] gradient, double[][] hessian) {
    /** Adds them to the forces and the tangent, for the energy of a whole element. */
    public void addTo(ElementOutput out) {
      Vectors.addTo(out.forces(), 1, gradient);
      for (int i = 0; i < hessian.length; i++) {
        Vectors.addTo(out.tangent()[i], 1, hessian[i]);
      }
    }
  }

  /** A function, written in numbers that carry their derivatives. */
  public interface Formula {
    DerivativeStructure at(DerivativeStructure[] variables);
  }

  /** Marks an energy that is known to take no short cut, so that its Hessian needs no check. */
  public interface Regular {}

  /**
   * The step of the check, relative to each variable's size: near the cube root of the rounding
   * error.
   */
  private static final double STEP = 1e-5;

  /**
   * A row of the Hessian is wrong if it misses by this share, 1e4 times the error of the
   * difference.
   */
  private static final double TOLERANCE = 1e-6;

  /** Rows that are less than this share of all are rounding, and are not judged. */
  private static final double ROUNDING = 1e-9;

  private final DSFactory first;
  private final DSFactory second;
  private final double[] direction;

  /** The index of each derivative in a {@link DerivativeStructure} of order 1 and of order 2. */
  private final int[][] gradientIndex;

  private final int[][] hessianIndex;

  public Differentiator(int variables) {
    first = new DSFactory(variables, 1);
    second = new DSFactory(variables, 2);
    direction = Vectors.scaled(STEP, Vectors.random(variables, 1));
    gradientIndex = new int[2][variables];
    hessianIndex = new int[variables][variables];
    int[] orders = new int[variables];
    for (int i = 0; i < variables; i++) {
      orders[i]++;
      gradientIndex[0][i] = first.getCompiler().getPartialDerivativeIndex(orders);
      gradientIndex[1][i] = second.getCompiler().getPartialDerivativeIndex(orders);
      for (int j = 0; j < variables; j++) {
        orders[j]++;
        hessianIndex[i][j] = second.getCompiler().getPartialDerivativeIndex(orders);
        orders[j]--;
      }
      orders[i]--;
    }
  }

  /**
   * Returns the derivatives at x, with the Hessian checked.
   *
   * @param size a typical size for each variable
   */
  public Derivatives of(
      Formula formula, double[] x, IntToDoubleFunction size, boolean withHessian) {
    Derivatives here = raw(formula, x, withHessian);
    if (!withHessian) {
      return here;
    }
    double[] step = new double[x.length];
    Arrays.setAll(step, i -> direction[i] * size.applyAsDouble(i));
    double[] ahead = Vectors.plus(x, 1, step);
    double[] behind = Vectors.minus(x, step);
    double[] change =
        Vectors.minus(
            raw(formula, ahead, false).gradient(), raw(formula, behind, false).gradient());
    if (!explains(here.hessian(), step, change)) {
      repair(
          here.hessian(),
          IntStream.of(-2, -1, 1, 2)
              .mapToObj(k -> raw(formula, Vectors.plus(x, k, step), true).hessian())
              .toArray(double[][][]::new));
    }
    return here;
  }

  private static boolean explains(double[][] hessian, double[] step, double[] change) {
    double[] terms = new double[step.length];
    for (int i = 0; i < step.length; i++) {
      terms[i] = Math.abs(step[i]) * Vectors.norm(Vectors.times(hessian[i], step));
    }
    double floor = ROUNDING * Vectors.norm(terms);
    return IntStream.range(0, step.length)
        .allMatch(
            i ->
                Math.abs(step[i] * (change[i] / 2 - Vectors.dot(hessian[i], step)))
                    <= TOLERANCE * terms[i] + floor);
  }

  /**
   * Replaces each wrong entry by the cubic through its values in {@code near}, at −2, −1, 1 and 2
   * steps. At a true kink these four are not on a line, and the entry stays.
   */
  private static void repair(double[][] hessian, double[][][] near) {
    for (int i = 0; i < hessian.length; i++) {
      for (int j = 0; j < hessian.length; j++) {
        // The cubic through the four values, at the middle.
        double mean = (4 * (near[1][i][j] + near[2][i][j]) - near[0][i][j] - near[3][i][j]) / 6;
        double bend = near[3][i][j] - near[0][i][j] - 2 * (near[2][i][j] - near[1][i][j]);
        if (Math.abs(mean - hessian[i][j]) > 2 * Math.abs(bend)) {
          hessian[i][j] = mean;
        }
      }
    }
  }

  /** Skips the check, for a formula that is known to take no short cut. */
  public Derivatives raw(Formula formula, double[] x, boolean withHessian) {
    return derivatives(formula.at(variables(x, withHessian)));
  }

  public DerivativeStructure[] variables(double[] x, boolean withHessian) {
    DSFactory factory = withHessian ? second : first;
    DerivativeStructure[] variables = new DerivativeStructure[x.length];
    for (int i = 0; i < x.length; i++) {
      variables[i] = factory.variable(i, x[i]);
    }
    return variables;
  }

  /** Extracts the derivatives of a function of the {@link #variables}. */
  public Derivatives derivatives(DerivativeStructure value) {
    double[] all = value.getAllDerivatives();
    double[][] hessian = new double[value.getOrder() > 1 ? hessianIndex.length : 0][];
    for (int i = 0; i < hessian.length; i++) {
      hessian[i] = pick(all, hessianIndex[i]);
    }
    return new Derivatives(pick(all, gradientIndex[value.getOrder() - 1]), hessian);
  }

  private static double[] pick(double[] all, int[] indices) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = all[indices[i]];
    }
    return picked;
  }
}
