package org.equipath.elements.internal.structural;

import static org.equipath.problem.internal.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.internal.Rotation;
import org.hipparchus.util.MathArrays;

/**
 * The energy ½ Σ k·strain² of one element with six DOFs at each node, and its derivatives.
 *
 * <p>A sample is the change of a scalar product of arms, and a strain is a combination of samples.
 * Derivatives are taken by spins about the global axes, and last mapped to the rotation vectors.
 */
final class StrainEnergy {
  private record Term(int sample, double factor, Arm one, Arm other) {}

  private final ElementInput in;
  private final Rotation[] rotations;
  private final List<Term> terms = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Form> strains = new ArrayList<>();
  private final double[] values;
  private final double[][] gradients;
  private double[] stiffnesses = new double[64];
  private int samples;

  StrainEnergy(ElementInput in, int mostSamples) {
    this.in = in;
    double[] d = in.values();
    rotations = new Rotation[d.length / 6];
    Arrays.setAll(rotations, a -> new Rotation(d[6 * a + 3], d[6 * a + 4], d[6 * a + 5]));
    values = new double[mostSamples];
    gradients = new double[mostSamples][];
  }

  /** Returns the arm Σ weights_a x_a + R_a carried_a. Either array may be empty. */
  Arm arm(double[] weights, double[][] carried) {
    double[] now = new double[3];
    double[] change = new double[3];
    for (int a = 1; a < weights.length; a++) {
      for (int i = 0; i < 3; i++) {
        now[i] += weights[a] * (in.coordinates()[3 * a + i] - in.coordinates()[i]);
        change[i] += weights[a] * (in.values()[6 * a + i] - in.values()[i]);
      }
    }
    double[][] turned = new double[carried.length][];
    for (int a = 0; a < carried.length; a++) {
      turned[a] = rotations[a].change(carried[a]);
      addScaled(1, turned[a], change);
      addScaled(1, carried[a], now);
      addScaled(1, carried[a], turned[a]);
    }
    addScaled(1, change, now);
    return new Arm(weights, turned, now, change);
  }

  /** Returns the arm Σ weights_a R_a directions_a. */
  Arm directors(double[] weights, double[][] directions) {
    return arm(Arm.NO_WEIGHTS, weighted(weights, 1, directions));
  }

  /** Returns the arm Σ weights_a (x_a + distance·R_a directions_a). */
  Arm positions(double[] weights, double distance, double[][] directions) {
    return arm(
        weights, distance == 0 ? Arm.NOTHING_CARRIED : weighted(weights, distance, directions));
  }

  private static double[][] weighted(double[] weights, double factor, double[][] directions) {
    double[][] carried = new double[weights.length][];
    Arrays.setAll(carried, a -> MathArrays.scale(factor * weights[a], directions[a]));
    return carried;
  }

  /** Returns the sample V·W. */
  Form sample(Arm v, Arm w) {
    gradients[samples++] = new double[in.values().length];
    return extend(1, v, w);
  }

  /** Returns the sample V·W + sign·P·Q. */
  Form sample(Arm v, Arm w, double sign, Arm p, Arm q) {
    sample(v, w);
    return extend(sign, p, q);
  }

  private Form extend(double factor, Arm v, Arm w) {
    int sample = samples - 1;
    terms.add(new Term(sample, factor, v, w));
    values[sample] += factor * v.productChange(w);
    v.addGradient(factor, w.now(), gradients[sample]);
    w.addGradient(factor, v.now(), gradients[sample]);
    return Form.sample(sample);
  }

  /** Makes the latest samples, whose norm is radius·sin α, measure radius·α. */
  void straighten(int count, double radius) {
    arcs.add(new Arc(radius, samples - count, samples, values, gradients));
  }

  /** Adds ½ stiffness·strain² to the energy. */
  void add(double stiffness, Form strain) {
    if (strains.size() == stiffnesses.length) {
      stiffnesses = Arrays.copyOf(stiffnesses, 2 * stiffnesses.length);
    }
    stiffnesses[strains.size()] = stiffness;
    strains.add(strain);
  }

  double value(Form strain) {
    return dot(strain.shares(), values);
  }

  void evaluate(ElementOutput out) {
    double[] stresses = stresses(values);
    double[] forces = forces(stresses);
    if (out.wantsTangent()) {
      double[][] half = new double[forces.length][forces.length];
      addMaterialStiffness(half);
      finish(stresses, forces, half, out.tangent());
    }
    toRotationVectors(forces);
    addScaled(1, forces, out.forces());
  }

  void stressStiffness(double[] change, ElementOutput out) {
    double[] spins = change.clone();
    for (int a = 0; a < rotations.length; a++) {
      System.arraycopy(rotations[a].spin(rotational(change, a)), 0, spins, 6 * a + 3, 3);
    }
    double[] sampleChanges = new double[samples];
    Arrays.setAll(sampleChanges, s -> dot(gradients[s], spins));
    double[] stresses = stresses(sampleChanges);
    finish(stresses, forces(stresses), new double[change.length][change.length], out.tangent());
  }

  /** Returns the derivative of the energy by each sample. */
  private double[] stresses(double[] sampleValues) {
    double[] stresses = new double[samples];
    for (int i = 0; i < strains.size(); i++) {
      double[] shares = strains.get(i).shares();
      addScaled(stiffnesses[i] * dot(shares, sampleValues), shares, stresses);
    }
    return stresses;
  }

  private double[] forces(double[] stresses) {
    double[] forces = new double[in.values().length];
    for (int s = 0; s < samples; s++) {
      addScaled(stresses[s], gradients[s], forces);
    }
    return forces;
  }

  /** Adds the lower half of Bᵀ H B, with H the stiffness between samples and B their gradients. */
  private void addMaterialStiffness(double[][] half) {
    double[][] between = new double[samples][samples];
    for (int i = 0; i < strains.size(); i++) {
      double[] shares = strains.get(i).shares();
      for (int s = 0; s < shares.length; s++) {
        addScaled(stiffnesses[i] * shares[s], shares, between[s]);
      }
    }
    double[] row = new double[half.length];
    for (int s = 0; s < samples; s++) {
      Arrays.fill(row, 0);
      for (int t = 0; t <= s; t++) {
        addScaled(t == s ? between[s][t] / 2 : between[s][t], gradients[t], row);
      }
      for (int i = 0; i < half.length; i++) {
        addScaled(gradients[s][i], row, half[i]);
      }
    }
  }

  /**
   * Adds the stiffness of the stresses to a half, and writes Tᵀ (half + halfᵀ) T + sym ∂(Tᵀm)/∂φ.
   */
  private void finish(double[] stresses, double[] forces, double[][] half, double[][] tangent) {
    arcs.forEach(arc -> arc.pullBack(stresses, half));
    terms.forEach(
        term ->
            term.one().addHalfHessian(term.factor() * stresses[term.sample()], term.other(), half));
    for (int a = 0; a < rotations.length; a++) {
      mapSpins(a, half);
      double[] derivative = rotations[a].forceDerivative(rotational(forces, a));
      for (int k = 0; k < 9; k++) {
        half[6 * a + 3 + k / 3][6 * a + 3 + k % 3] += derivative[k] / 2;
      }
    }
    for (int i = 0; i < half.length; i++) {
      for (int j = 0; j <= i; j++) {
        tangent[i][j] += half[i][j] + half[j][i];
      }
    }
  }

  /** Multiplies the rows and the columns of one node's spins by T. */
  private void mapSpins(int node, double[][] matrix) {
    double[] t0 = rotations[node].spin(new double[] {1, 0, 0});
    double[] t1 = rotations[node].spin(new double[] {0, 1, 0});
    double[] t2 = rotations[node].spin(new double[] {0, 0, 1});
    int k = 6 * node + 3;
    for (double[] row : matrix) {
      double x = row[k];
      double y = row[k + 1];
      double z = row[k + 2];
      row[k] = t0[0] * x + t0[1] * y + t0[2] * z;
      row[k + 1] = t1[0] * x + t1[1] * y + t1[2] * z;
      row[k + 2] = t2[0] * x + t2[1] * y + t2[2] * z;
    }
    for (int j = 0; j < matrix.length; j++) {
      double x = matrix[k][j];
      double y = matrix[k + 1][j];
      double z = matrix[k + 2][j];
      matrix[k][j] = t0[0] * x + t0[1] * y + t0[2] * z;
      matrix[k + 1][j] = t1[0] * x + t1[1] * y + t1[2] * z;
      matrix[k + 2][j] = t2[0] * x + t2[1] * y + t2[2] * z;
    }
  }

  void toRotationVectors(double[] forces) {
    for (int a = 0; a < rotations.length; a++) {
      System.arraycopy(rotations[a].force(rotational(forces, a)), 0, forces, 6 * a + 3, 3);
    }
  }

  private static double[] rotational(double[] dofs, int node) {
    return Arrays.copyOfRange(dofs, 6 * node + 3, 6 * node + 6);
  }

  static void addScaled(double factor, double[] source, double[] target) {
    if (factor != 0) {
      for (int i = 0; i < source.length; i++) {
        target[i] += factor * source[i];
      }
    }
  }
}
