package org.equipath.elements.internal.kinematics;

import java.util.Arrays;
import org.equipath.element.ElementInput;
import org.equipath.element.internal.Site;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * An integration point at which a {@link SectionLaw} gives the stresses.
 *
 * @param weight its area or its length
 * @param functions the values of the shape functions
 * @param squared the strain that is half the square of its form, as Wagner's is; or −1
 */
public record SectionPoint(
    SectionLaw law, double weight, Form[] strains, double[] functions, int squared) {
  /** Brings a state to the samples. The history of the point begins at {@code first}. */
  void respond(
      SectionLaw.State state, double[] samples, ElementInput in, int first, double[] trialHistory) {
    for (int i = 0; i < 6; i++) {
      double value = Vectors.dot(strains[i].shares(), samples);
      state.strains[i] = i == squared ? value * rate(state, samples) / 2 : value;
    }
    law.respond(state, functions, in, first, trialHistory);
    if (squared >= 0) {
      // The column of the tangent becomes the derivative by the form.
      double rate = rate(state, samples);
      for (int i = 0; i < 6; i++) {
        state.tangent[i][squared] *= rate;
      }
    }
  }

  private double rate(SectionLaw.State state, double[] samples) {
    return Site.of(state.point).isStrainLinear
        ? 0
        : Vectors.dot(strains[squared].shares(), samples);
  }

  /**
   * Replaces the resultants by the change that a change of the samples brings, and drops the
   * moduli.
   */
  void changeBy(SectionLaw.State state, double[] changes) {
    for (int i = 0; i < 6; i++) {
      state.strains[i] = Vectors.dot(strains[i].shares(), changes);
    }
    for (int i = 0; i < 6; i++) {
      state.resultants[i] = Vectors.dot(state.tangent[i], state.strains);
      Arrays.fill(state.tangent[i], 0);
    }
  }

  /**
   * Adds the derivatives of the energy by the samples; the second ones if there is a matrix for
   * them.
   */
  void addTo(
      SectionLaw.State state,
      double[] samples,
      double[] stresses,
      double @Nullable [][] stiffness,
      double[] row) {
    for (int i = 0; i < 6; i++) {
      double[] shares = strains[i].shares();
      double rate = i == squared ? rate(state, samples) : 1;
      add(stresses, weight * rate * state.resultants[i], shares);
      if (stiffness != null) {
        Arrays.fill(row, 0);
        for (int j = 0; j < 6; j++) {
          add(row, rate * state.tangent[i][j], strains[j].shares());
        }
        if (i == squared && !Site.of(state.point).isStrainLinear) {
          add(row, state.resultants[i], shares);
        }
        for (int s = 0; s < shares.length; s++) {
          add(stiffness[s], weight * shares[s], row);
        }
      }
    }
  }

  private static void add(double[] target, double factor, double[] shorter) {
    for (int s = 0; factor != 0 && s < shorter.length; s++) {
      target[s] += factor * shorter[s];
    }
  }
}
