package org.equipath.benchmarks.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.benchmarks.Verification;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.benchmarks.internal.compare.Referenced;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.Effort;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.equipath.problem.Gauge;

/** Traces an example and compares it with its references. */
public record Verifier(Example example) implements Benchmark, Referenced {
  /** A traced benchmark. */
  public record Result(Model model, PathResult path, List<Check> checks) implements Verification {}

  @Override
  public String name() {
    return example.name();
  }

  @Override
  public String group() {
    return example.section();
  }

  @Override
  public Model model() {
    return example.model();
  }

  @Override
  public List<Dof> monitors() {
    return example.monitors();
  }

  @Override
  public Verification verify(LinearSolver solver) {
    Model model = model();
    PathTracer paper =
        PathTracer.kadapa().withLinearSolver(solver).withFirstIncrement(example.firstIncrement());
    boolean hasScripts = example.finalLoad().isEmpty();
    PathResult path =
        (hasScripts ? paper.withMaxSteps(example.reproduced().steps()) : withEnd(paper))
            .withPointsAtLoads(example.sampledLoads())
            .trace(model);
    Curves computed = Curves.of(model, monitors(), path);
    List<Check> checks = new ArrayList<>();
    Effort effort = path.effort();
    if (hasScripts) {
      Example.Counts scripts = example.reproduced();
      checks.add(
          new Check("iterations", effort.iterations(), scripts.iterations(), Origin.SCRIPTS, 0));
      checks.add(new Check("restarts", effort.restarts(), scripts.restarts(), Origin.SCRIPTS, 0));
      checks.add(new Check("worst point / range", worstPoint(computed), 0, Origin.SCRIPTS, 1e-6));
    } else {
      double mean = (double) example.published().iterations() / example.published().steps();
      double ours = (double) effort.iterations() / effort.steps();
      checks.add(new Check("iterations per step", ours, mean, Origin.PUBLISHED, 0.15 * mean));
    }
    checks.addAll(example.checks(computed));
    return new Result(model, path, checks);
  }

  @Override
  public Verification verify(PathTracer method) {
    Model model = model();
    PathResult path = withEnd(method).withCriticalPoints(true).trace(model);
    Curves computed = Curves.of(model, monitors(), path);
    List<Check> checks = KnownPoint.compare(example.criticalPoints(), path.criticalPoints());
    if (example.finalLoad().isEmpty()) {
      Curves scripts = reference();
      double atEnd = scripts.difference(computed.last(), scripts.last());
      checks.add(new Check("last point / range", atEnd, 0, Origin.SCRIPTS, 1e-5));
      double distance = scripts.distanceTo(computed, monitors().size(), Double.POSITIVE_INFINITY);
      checks.add(new Check("distance from the path", distance, 0, Origin.SCRIPTS, 0.01));
    }
    checks.addAll(example.checks(computed));
    return new Result(model, path, checks);
  }

  /** Returns the method, set to end where the paper's run does. */
  public PathTracer withEnd(PathTracer method) {
    if (example.finalLoad().isPresent()) {
      return method.untilLoad(example.finalLoad().getAsDouble());
    }
    Curves scripts = reference();
    return method.until(Gauge.LOAD_FACTOR, scripts.last()[0], scripts.crossingsOfFinalLoad());
  }

  @Override
  public Curves reference() {
    return example.reference();
  }

  @Override
  public String source() {
    return example.source();
  }

  private double worstPoint(Curves computed) {
    Curves scripts = reference();
    if (computed.rows().size() != scripts.rows().size()) {
      return Double.NaN;
    }
    return IntStream.range(0, scripts.rows().size())
        .mapToDouble(i -> scripts.difference(computed.rows().get(i), scripts.rows().get(i)))
        .max()
        .orElse(Double.NaN);
  }
}
