package org.equipath.benchmarks.internal.decks;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * A benchmark whose path is that of the first step of a deck.
 *
 * @param comparisons may run further decks
 */
public record DeckCase(
    String group,
    String name,
    DeckText deck,
    List<Dof> monitors,
    BiFunction<PathTracer, Model, PathTracer> end,
    Function<Traced, List<Check>> comparisons)
    implements Trial {
  /** A path with its model. */
  record Traced(Model model, PathResult path) {
    double firstCriticalLoad() {
      return path.criticalPoints().stream()
          .mapToDouble(CriticalPoint::loadFactor)
          .findFirst()
          .orElse(Double.NaN);
    }

    Solution last() {
      return model.solution(path.points().get(path.points().size() - 1).state());
    }

    /**
     * Returns the first solution in which a DOF has a value. The path must have been given a point
     * there.
     */
    Optional<Solution> where(Dof dof, double value) {
      return path.points().stream()
          .map(point -> model.solution(point.state()))
          .filter(at -> Math.abs(at.value(dof.node(), dof.field()) / value - 1) < 1e-9)
          .findFirst();
    }

    double loadWhere(Dof dof, double value) {
      return where(dof, value).map(at -> at.state().loadFactor()).orElse(Double.NaN);
    }
  }

  public static List<Benchmark> all() {
    return Stream.of(
            PlasticFrames.all(),
            PlasticSolids.all(),
            Laminates.all(),
            ThinWalledBeams.all(),
            HeatedStructures.all(),
            Rubbers.all(),
            Dielectrics.all(),
            Magnets.all())
        .<Benchmark>flatMap(List::stream)
        .toList();
  }

  /** Returns a check whose tolerance is a share of the reference. */
  static Check near(
      String quantity, double computed, double reference, Check.Origin origin, double share) {
    return new Check(quantity, computed, reference, origin, share * Math.abs(reference));
  }

  /** Returns the end at the last of some values of a DOF, with a point at each of them. */
  static BiFunction<PathTracer, Model, PathTracer> through(Dof dof, double... values) {
    return (tracer, model) -> {
      Gauge gauge = model.gauge(dof.node(), dof.field());
      PathTracer marked = tracer;
      for (double value : Vectors.withoutLast(values)) {
        marked =
            Settings.change(marked, s -> s.withTarget(new Target(gauge, value, Target.NEVER_ENDS)));
      }
      return marked.until(gauge, Vectors.last(values));
    };
  }

  static PathTracer untilCritical(PathTracer tracer, Model model) {
    return tracer.untilCriticalPoint(1);
  }

  static double firstCriticalLoad(DeckText other) {
    return other
        .run(AnalysisOptions.defaults().untilCriticalPoint(1))
        .criticalPoints()
        .get(0)
        .loadFactor();
  }

  @Override
  @SuppressWarnings("try")
  public Model model() {
    try (Warnings muted = Warnings.mute()) {
      return deck.read().model();
    }
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    return end.apply(method, model);
  }

  @Override
  @SuppressWarnings("try")
  public List<Check> checks(Curves computed, PathResult path) {
    // The further decks are not the user's, so their warnings would name files that are gone.
    try (Warnings muted = Warnings.mute()) {
      return comparisons.apply(new Traced(model(), path));
    }
  }

  @Override
  public Curves reference() {
    return new Curves(List.of());
  }
}
