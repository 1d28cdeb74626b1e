package org.equipath.diagram.internal.branches;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.Vectors;

/** Leaves a critical point of which only the state and the modes are known. */
public final class Restart {
  private Restart() {}

  public static List<Explorer.Traced> from(
      Problem problem, CriticalPoint critical, Settings settings) {
    List<double[]> modes =
        IntStream.range(0, critical.multiplicity()).mapToObj(critical::mode).toList();
    double[] x = Vectors.of(critical.state());
    double range = Math.abs(critical.loadFactor() - problem.start().loadFactor());
    Function<double[], Fork> heading =
        tangent ->
            new Fork(
                0,
                0,
                0,
                new ConvergedPoint(x, critical.state(), tangent, 0, 0, 0),
                modes,
                Pins.NONE,
                range > 0 ? range : 1);
    double[] alongMode = Vectors.append(modes.get(0), 0);
    double[] byLoad = new double[x.length];
    byLoad[x.length - 1] = 1;
    try (Evaluator evaluator = new Evaluator(problem, settings.solver())) {
      // Seen from a path along the mode, the other branch is the one on which the load moves.
      List<BranchSearch.Seed> seeds =
          new ArrayList<>(
              critical.kind() == CriticalPoint.Kind.LIMIT
                  ? List.of()
                  : new BranchSearch(evaluator, heading.apply(alongMode)).seeds());
      Fork fork =
          heading.apply(
              seeds.isEmpty()
                  ? byLoad
                  : Vectors.minus(seeds.get(0).x(), seeds.size() > 1 ? seeds.get(1).x() : x));
      seeds.addAll(new BranchSearch(evaluator, fork).seeds());
      return seeds.stream()
          .map(seed -> new Explorer(1).traceAlone(problem, settings, fork, seed))
          .toList();
    }
  }
}
