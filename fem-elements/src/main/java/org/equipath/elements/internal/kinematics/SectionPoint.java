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
 * @param used the samples that each strain has a share of
 * @param squared the strain that is half the square of its form, as Wagner's is; or −1
 */
public record SectionPoint(
    SectionLaw law, double weight, Form[] strains, double[] functions, int squared, int[][] used) {

  public SectionPoint(
      SectionLaw law, double weight, Form[] strains, double[] functions, int squared) {
    this(
        law,
        weight,
        strains,
        functions,
        squared,
        Arrays.stream(strains).map(Form::used).toArray(int[][]::new));
  }

  private double value(int strain, double[] samples) {
    double[] shares = strains[strain].shares();
    double sum = 0;
    for (int s : used[strain]) {
      sum += shares[s] * samples[s];
    }
    return sum;
  }

  /** Brings a state to the samples. The history of the point begins at {@code first}. */
  void respond(
      SectionLaw.State state, double[] samples, ElementInput in, int first, double[] trialHistory) {
    for (int i = 0; i < 6; i++) {
      double value = value(i, samples);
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
    return Site.of(state.point).isStrainLinear ? 0 : value(squared, samples);
  }

  /**
   * Replaces the resultants by the change that a change of the samples brings, and drops the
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
   * Adds the derivatives of the energy by the samples; the second ones if there is a matrix for
   * them.
   */
  void addTo(
      SectionLaw.State state,
      double[] samples,
      double[] stresses,
      double @Nullable [][] stiffness) {
    for (int i = 0; i < 6; i++) {
      double rate = i == squared ? rate(state, samples) : 1;
      add(stresses, weight * rate * state.resultants[i], i);
      for (int k = 0; stiffness != null && k < used[i].length; k++) {
        double[] target = stiffness[used[i][k]];
        double share = weight * strains[i].shares()[used[i][k]];
        for (int j = 0; j < 6; j++) {
          add(target, share * rate * state.tangent[i][j], j);
        }
        if (i == squared && !Site.of(state.point).isStrainLinear) {
          add(target, share * state.resultants[i], i);
        }
      }
    }
  }

  private void add(double[] target, double factor, int strain) {
    double[] shares = strains[strain].shares();
    for (int s : used[strain]) {
      target[s] += factor * shares[s];
    }
  }
}
