package org.equipath.analysis.internal.studies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.results.WorstCase;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.Imperfections;
import org.equipath.element.Field;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Searches the combinations of the buckling modes, at one largest amplitude, for the lowest peak.
 * It tries each mode alone, and then turns the best toward each of the others, by ever smaller
 * angles.
 */
public final class WorstImperfection {
  /** How often the angle is halved. The last turn is by about 7 degrees. */
  private static final int TURNS = 4;

  /** A peak counts as lower only by more than this share, to which critical loads are located. */
  private static final double LEAST_GAIN = 1e-6;

  private final AnalysisDefinition analysis;
  private final RunOptions options;
  private final Trials trials;
  private final List<Imperfections.NodalShape> modes;
  private final int[] nodes;
  private final double largest;

  /** The worst amplitudes of the modes so far, with their peak. */
  private double[] amplitudes = {};

  private double peak = Double.NaN;
  private int paths;

  /** Takes the farthest that the imperfection may move a node. */
  public WorstImperfection(
      AnalysisDefinition analysis, RunOptions options, Trials trials, double largest) {
    this.largest = largest;
    this.analysis = analysis;
    this.options = options;
    this.trials = trials;
    modes = trials.bucklingModes(analysis);
    nodes = trials.firstModel(analysis).nodes();
    if (modes.isEmpty()) {
      throw new InvalidModelException(
          "--worst-imperfection needs the modes of a *BUCKLE step before the last *STATIC step");
    }
  }

  public WorstCase search() {
    int m = modes.size();
    double perfect = peakWith(new double[m]);
    amplitudes = scaled(pure(0, 1));
    IntStream.range(0, 2 * m).forEach(k -> consider(pure(k / 2, 1 - 2 * (k % 2))));
    for (int turn = 0; turn < TURNS && !Double.isNaN(peak); turn++) {
      double share = Math.pow(0.5, turn);
      for (int k = 0; k < 2 * m; k++) {
        double size = Vectors.norm(amplitudes);
        // Even k adds mode k/2 and odd k subtracts it, which is needless if adding it lowered the
        // peak. A turn toward a mode that is nearly all of the shape would change nothing.
        if (Math.abs(amplitudes[k / 2]) < 0.999 * size
            && consider(Vectors.plus(amplitudes, share * size, pure(k / 2, 1 - 2 * (k % 2))))
            && k % 2 == 0) {
          k++;
        }
      }
    }
    if (Double.isNaN(peak)) {
      Warnings.warn("No imperfection that was tried gives the path a peak before its end.");
    }
    return new WorstCase(amplitudes, peak, perfect, paths);
  }

  private double[] pure(int mode, int sign) {
    double[] shares = new double[modes.size()];
    shares[mode] = sign;
    return shares;
  }

  private boolean consider(double[] shares) {
    double[] tried = scaled(shares);
    double load = peakWith(tried);
    boolean isWorse = !Double.isNaN(load) && !(Math.abs(load) >= (1 - LEAST_GAIN) * Math.abs(peak));
    if (isWorse) {
      peak = load;
      amplitudes = tried;
    }
    return isWorse;
  }

  private double peakWith(double[] tried) {
    if (options.isStopRequested()) {
      return Double.NaN;
    }
    paths++;
    return trials.peak(analysis.withImperfection(tried)).map(Peak::load).orElse(Double.NaN);
  }

  /** Scales a combination of the modes so that the node which moves farthest has the amplitude. */
  private double[] scaled(double[] shares) {
    return Vectors.scaled(
        largest
            / Arrays.stream(nodes)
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
        .mapToDouble(k -> shares[k] * modes.get(k).applyAsDouble(node, field))
        .sum();
  }

  /** Hands the worst shape to the result files, as a mode of the last model of the run. */
  public void recordShape(Recorder recorder) {
    Solution last = recorder.summary().solution();
    Model model = last.model();
    double[] shape = new double[model.sparsity().size()];
    Arrays.setAll(shape, i -> value(amplitudes, model.dof(i).node(), model.dof(i).field()));
    recorder.stores().forEach(store -> store.addImperfection(last, model.mode(shape)));
  }
}
