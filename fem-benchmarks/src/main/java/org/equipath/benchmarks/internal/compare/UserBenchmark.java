package org.equipath.benchmarks.internal.compare;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.equipath.benchmarks.BenchmarkBuilder;
import org.equipath.benchmarks.Check;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;

/** A benchmark from a {@link BenchmarkBuilder}. */
public record UserBenchmark(
    String name,
    Model model,
    List<Dof> monitors,
    UnaryOperator<PathTracer> ends,
    List<KnownPoint> criticalPoints,
    List<Function<PathResult, List<Check>>> comparisons,
    Curves reference,
    String source)
    implements Trial {
  @Override
  public String group() {
    return "own";
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model traced) {
    return ends.apply(method);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    List<Check> checks = KnownPoint.compare(criticalPoints, path.criticalPoints());
    comparisons.forEach(comparison -> checks.addAll(comparison.apply(path)));
    return checks;
  }
}
