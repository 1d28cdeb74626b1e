package org.equipath.analysis.internal.studies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.element.Field;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Searches the combinations of the buckling modes, at one largest amplitude, for the lowest peak.
 * It tries each mode alone, and then turns the best toward each of the others, by ever smaller
 * angles.
 */
public final class WorstImperfection {
  private static final int TURNS = 4;

  /** The amplitude of each mode, as *IMPERFECTION takes them. */
  public double[] amplitudes = {};

  public double peak = Double.NaN;
  public double perfect = Double.NaN;
  public int paths;

  private final AnalysisDefinition analysis;
  private final RunOptions options;
  private final Trials trials;
  private final List<ModeShape> modes;
  private final Model model;

  public WorstImperfection(AnalysisDefinition analysis, RunOptions options, Trials trials) {
    this.analysis = analysis;
    this.options = options;
    this.trials = trials;
    modes = trials.bucklingModes(analysis);
    model = analysis.firstModel();
    if (modes.isEmpty()) {
      throw new InvalidModelException(
          "--worst-imperfection needs the modes of a *BUCKLE step before the last *STATIC step");
    }
  }

  public void search(double largest) {
    int m = modes.size();
    perfect = peakWith(new double[m]);
    amplitudes = scaled(pure(0, 1), largest);
    IntStream.range(0, 2 * m).forEach(k -> consider(pure(k / 2, 1 - 2 * (k % 2)), largest));
    for (int turn = 0; turn < TURNS && !Double.isNaN(peak); turn++) {
      double share = Math.pow(0.5, turn);
      for (int k = 0; k < 2 * m; k++) {
        double size = Vectors.norm(amplitudes);
        // A gain in one sense makes the other needless.
        if (Math.abs(amplitudes[k / 2]) < 0.999 * size
            && consider(
                Vectors.plus(amplitudes, share * size, pure(k / 2, 1 - 2 * (k % 2))), largest)
            && k % 2 == 0) {
          k++;
        }
      }
    }
    if (Double.isNaN(peak)) {
      Warnings.warn("No imperfection that was tried gives the path a peak before its end.");
    }
  }

  private double[] pure(int mode, int sign) {
    double[] shares = new double[modes.size()];
    shares[mode] = sign;
    return shares;
  }

  private boolean consider(double[] shares, double largest) {
    double[] tried = scaled(shares, largest);
    double load = peakWith(tried);
    boolean isWorse = !Double.isNaN(load) && !(Math.abs(load) >= (1 - 1e-6) * Math.abs(peak));
    if (isWorse) {
      peak = load;
      amplitudes = tried;
    }
    return isWorse;
  }

  private double peakWith(double[] tried) {
    if (options.stopRequest.getAsBoolean()) {
      return Double.NaN;
    }
    paths++;
    return trials
        .peak(analysis, options.changed(o -> o.imperfection = tried))
        .map(found -> load(found.point()))
        .orElse(Double.NaN);
  }

  /** A driven model is judged by its force. */
  private static double load(AnalysisPoint point) {
    List<String> driven = ((RecordedPoint) point).filing().driven();
    return driven.size() == 2
        ? point.monitors().getOrDefault(driven.get(1), Double.NaN)
        : point.loadFactor();
  }

  /** The amplitude is the farthest that a node moves. */
  private double[] scaled(double[] shares, double largest) {
    return Vectors.scaled(
        largest
            / Arrays.stream(model.nodes())
                .mapToDouble(
                    node ->
                        Vectors.norm(
                            Field.STANDARD.stream()
                                .limit(3)
                                .mapToDouble(field -> value(shares, node, field))
                                .toArray()))
                .max()
                .orElseThrow(),
        shares);
  }

  private double value(double[] shares, int node, Field field) {
    return IntStream.range(0, shares.length)
        .mapToDouble(k -> shares[k] * modes.get(k).value(node, field))
        .sum();
  }

  /** Returns the shape as a mode of a model. */
  public ModeShape shapeOn(Model other) {
    return other.mode(
        IntStream.range(0, other.sparsity().size())
            .mapToObj(other::dof)
            .mapToDouble(dof -> value(amplitudes, dof.node(), dof.field()))
            .toArray());
  }
}
