package org.equipath.elements.internal.kinematics;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.ShortArrayList;
import java.util.Arrays;
import org.equipath.element.ElementInput;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** An integration point at which a {@link SectionLaw} gives the stresses. */
public final class SectionPoint {
  private final SectionLaw law;
  private final double weight;
  private final double[] functions;
  private final int squared;

  /** The strains as a sparse matrix over the products, by rows. */
  private final int[] firstShare = new int[7];

  private final short[] productOfShare;
  private final double[] shares;

  /**
   * Creates a point with its six strains.
   *
   * @param weight the area or length that it stands for
   * @param functions the values of the shape functions there
   * @param squared the index of the strain that is half the square of its form, as Wagner's is; or
   *     −1
   */
  public SectionPoint(
      SectionLaw law, double weight, Form[] strains, double[] functions, int squared) {
    this.law = law;
    this.weight = weight;
    this.functions = functions;
    this.squared = squared;
    ShortArrayList used = new ShortArrayList(64);
    DoubleArrayList values = new DoubleArrayList(64);
    for (int i = 0; i < 6; i++) {
      double[] row = strains[i].shares();
      for (short s = 0; s < row.length; s++) {
        if (row[s] != 0) {
          used.add(s);
          values.add(row[s]);
        }
      }
      firstShare[i + 1] = used.size();
    }
    productOfShare = used.toArray();
    shares = values.toArray();
  }

  public SectionLaw law() {
    return law;
  }

  public double weight() {
    return weight;
  }

  private double value(int strain, double[] products) {
    double sum = 0;
    for (int k = firstShare[strain]; k < firstShare[strain + 1]; k++) {
      sum += shares[k] * products[productOfShare[k]];
    }
    return sum;
  }

  /** Computes the strains and the response. The history of the point begins at {@code first}. */
  void respond(
      SectionLaw.State state,
      double[] products,
      ElementInput in,
      int first,
      double[] trialHistory) {
    for (int i = 0; i < 6; i++) {
      double value = value(i, products);
      state.strains[i] = i == squared ? value * rate(state, products) / 2 : value;
    }
    law.respond(state, functions, in, first, trialHistory);
    if (squared >= 0) {
      // The column of the tangent becomes the derivative by the form.
      double rate = rate(state, products);
      for (int i = 0; i < 6; i++) {
        state.tangent[i][squared] *= rate;
      }
    }
  }

  /**
   * Returns the derivative of the squared strain by its form. Small displacements drop that strain.
   */
  private double rate(SectionLaw.State state, double[] products) {
    return state.point.isStrainLinear() ? 0 : value(squared, products);
  }

  /**
   * Replaces the resultants by the change that a change of the products brings, and drops the
   * moduli.
   */
  void changeBy(SectionLaw.State state, double[] changes) {
    for (int i = 0; i < 6; i++) {
      state.strains[i] = value(i, changes);
    }
    for (int i = 0; i < 6; i++) {
      state.resultants[i] = Vectors.dot(state.tangent[i], state.strains);
      Arrays.fill(state.tangent[i], 0);
    }
  }

  /**
   * Adds the derivatives of the energy by the products; the second ones if there is a matrix for
   * them.
   */
  void addTo(
      SectionLaw.State state,
      double[] products,
      double[] stresses,
      double @Nullable [][] stiffness) {
    for (int i = 0; i < 6; i++) {
      double rate = i == squared ? rate(state, products) : 1;
      add(stresses, weight * rate * state.resultants[i], i);
      for (int k = firstShare[i]; stiffness != null && k < firstShare[i + 1]; k++) {
        double[] target = stiffness[productOfShare[k]];
        double share = weight * shares[k];
        for (int j = 0; j < 6; j++) {
          add(target, share * rate * state.tangent[i][j], j);
        }
        if (i == squared && !state.point.isStrainLinear()) {
          add(target, share * state.resultants[i], i);
        }
      }
    }
  }

  private void add(double[] target, double factor, int strain) {
    for (int k = firstShare[strain]; k < firstShare[strain + 1]; k++) {
      target[productOfShare[k]] += factor * shares[k];
    }
  }
}
