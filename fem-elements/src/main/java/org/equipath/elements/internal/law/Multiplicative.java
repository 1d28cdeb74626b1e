package org.equipath.elements.internal.law;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.internal.Vectors;

/**
 * Plasticity of a solid at large strain, with F = Fₑ Fₚ. The law acts on the logarithmic elastic
 * strain, and its flow moves G = Fₚ⁻¹ by G ← G exp(−Δεₚ), which keeps the volume (Eterovic and
 * Bathe). The history is that of the law, and then G − I by rows.
 */
final class Multiplicative extends LargeStrain implements SplitMaterial {
  private static final int[] ALL = StressState.SOLID.components;

  private final SplitMaterial split;

  /** Whether the law has a plastic strain, with which its history then begins. */
  private final boolean flows;

  Multiplicative(SplitMaterial law) {
    super(law, 3);
    split = law;
    flows = law.historySize() > 0;
  }

  @Override
  public List<HistoryPart> historyParts() {
    return flows
        ? Stream.concat(
                law.historyParts().stream(),
                Stream.of(new HistoryPart("inverse_plastic_gradient", 9)))
            .toList()
        : List.of();
  }

  @Override
  public int historySize() {
    return flows ? law.historySize() + 9 : 0;
  }

  @Override
  public double compressibility() {
    return split.compressibility();
  }

  @Override
  public double compressibilityAt(SolidPoint point) {
    return split.compressibilityAt(point);
  }

  /** Returns ln J, from the invariants of 2E so that a small strain keeps its digits. */
  @Override
  public double volumeChange(double[] e) {
    double second =
        4 * (e[0] * e[1] + e[1] * e[2] + e[2] * e[0]) - e[3] * e[3] - e[4] * e[4] - e[5] * e[5];
    double third =
        8 * e[0] * e[1] * e[2]
            + 2
                * (e[3] * e[4] * e[5]
                    - e[0] * e[5] * e[5]
                    - e[1] * e[4] * e[4]
                    - e[2] * e[3] * e[3]);
    double half = e[0] + e[1] + e[2] + (second + third) / 2;
    return half * LogStrain.difference(half, 0);
  }

  @Override
  public double volumeChangeAt(SolidPoint point) {
    return split.volumeChangeAt(point)
        + (point.isStrainLinear()
            ? 0
            : volumeChange(point.strain()) - split.volumeChange(point.strain()));
  }

  @Override
  public void respond(SolidPoint point) {
    SplitMaterial.super.respond(point);
  }

  @Override
  public void respond(SolidPoint point, double meanStress) {
    int first = law.historySize();
    System.arraycopy(point.history(), first, point.trialHistory(), first, historySize() - first);
    if (point.isStrainLinear()) {
      split.respond(point, meanStress);
      return;
    }
    Scratch scratch = SCRATCH.get();
    double[] strain = point.strain();
    System.arraycopy(strain, 0, scratch.green, 0, 6);
    boolean hasFlowed = flows && point.history()[6] > 0;
    if (hasFlowed) {
      toElastic(point.history(), strain, scratch);
    }
    scratch.log.forward(strain, 3);
    if (flows) {
      Vectors.addTo(strain, 1, point.history());
    }
    split.respond(point, meanStress);
    scratch.log.backward(point.stress(), point.wantsTangent() ? point.tangent() : null);
    scratch.log.backward(point.volumeGradient(), null);
    if (hasFlowed) {
      Voigt.apply(scratch.unloading, true, ALL, point.stress(), scratch.vector);
      Voigt.apply(scratch.unloading, true, ALL, point.volumeGradient(), scratch.vector);
      if (point.wantsTangent()) {
        Voigt.pullBack(scratch.unloading, ALL, point.tangent(), scratch.vector);
      }
    }
    System.arraycopy(scratch.green, 0, strain, 0, 6);
    if (flows && point.trialHistory()[6] > point.history()[6]) {
      advance(point, scratch);
    }
  }

  /** Eₑ = Gᵀ E G + (GᵀG − I)/2. */
  private void toElastic(double[] history, double[] strain, Scratch scratch) {
    int first = law.historySize();
    for (int k = 0; k < 9; k++) {
      scratch.matrix[k] = history[first + 3 * (k % 3) + k / 3] + (k % 4 == 0 ? 1 : 0);
    }
    Voigt.congruence(scratch.matrix, scratch.unloading);
    Voigt.apply(scratch.unloading, false, ALL, strain, scratch.vector);
    for (int v = 0; v < 6; v++) {
      int i = first + Voigt.ROW[v];
      int j = first + Voigt.COLUMN[v];
      double entry =
          history[i + 3 * Voigt.COLUMN[v]]
              + history[j + 3 * Voigt.ROW[v]]
              + history[i] * history[j]
              + history[i + 3] * history[j + 3]
              + history[i + 6] * history[j + 6];
      strain[v] += v < 3 ? entry / 2 : entry;
    }
  }

  /**
   * Updates G ← G exp(−Δεₚ) row by row, by the series of the exponential until its terms are below
   * rounding.
   */
  private void advance(SolidPoint point, Scratch scratch) {
    double[] flow = scratch.matrix;
    for (int k = 0; k < 9; k++) {
      flow[k] =
          (point.history()[Voigt.INDEX[k]] - point.trialHistory()[Voigt.INDEX[k]])
              * (k % 4 == 0 ? 1 : 0.5);
    }
    double[] g = point.trialHistory();
    for (int row = 0; row < 3; row++) {
      int at = law.historySize() + 3 * row;
      double x = g[at] + (row == 0 ? 1 : 0);
      double y = g[at + 1] + (row == 1 ? 1 : 0);
      double z = g[at + 2] + (row == 2 ? 1 : 0);
      for (int n = 1; n < 60 && Math.abs(x) + Math.abs(y) + Math.abs(z) > 1e-19; n++) {
        double inverse = 1.0 / n;
        double nextX = (x * flow[0] + y * flow[3] + z * flow[6]) * inverse;
        double nextY = (x * flow[1] + y * flow[4] + z * flow[7]) * inverse;
        z = (x * flow[2] + y * flow[5] + z * flow[8]) * inverse;
        x = nextX;
        y = nextY;
        g[at] += x;
        g[at + 1] += y;
        g[at + 2] += z;
      }
    }
  }
}
