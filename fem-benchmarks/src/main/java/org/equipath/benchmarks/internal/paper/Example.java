package org.equipath.benchmarks.internal.paper;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.benchmarks.Verification;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.benchmarks.internal.compare.Referenced;
import org.equipath.benchmarks.internal.compare.Traced;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.Effort;
import org.equipath.path.PathTracer;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/**
 * One run of the paper: its model, how the paper traces it, and what is known about its path.
 *
 * @param group the section of the paper
 * @param criticalPoints the known ones in path order. Every limit point up to the last is there.
 * @param comparisons those that only this example has. They hold for every method.
 * @param reference the points of the author's scripts or, where they lack the run, Sze's
 */
public record Example(
    String group,
    String name,
    Supplier<Model> builder,
    List<Dof> monitors,
    PaperRun paperRun,
    List<KnownPoint> criticalPoints,
    Consumer<Traced> comparisons,
    Curves reference)
    implements Benchmark, Referenced {

  /** The effort of the paper's method, counted as in its Table 1. */
  public record Counts(int steps, int iterations, int restarts) {
    /** Every iteration factors the tangent, but for the one that converges. */
    public int factorizations() {
      return iterations - (steps - restarts);
    }
  }

  /**
   * How the paper's method traces an example.
   *
   * @param firstIncrement the Δλ of its first step
   * @param published the row of the paper's Table 1
   * @param reproduced the counts of the author's scripts or, where they lack the run, independent
   *     ones
   * @param loads where they lack it: the loads at which it has a point, of which the last is its
   *     end
   */
  public record PaperRun(
      double firstIncrement, Counts published, Counts reproduced, double... loads) {
    boolean hasScripts() {
      return loads.length == 0;
    }
  }

  public static List<Example> all() {
    return Stream.of(Trusses.all(), PlaneFrames.all(), Cylinders.all())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns an example that the author's scripts have run. */
  static Example scripted(
      String section,
      String name,
      Supplier<Model> builder,
      List<Dof> monitors,
      PaperRun paperRun,
      List<KnownPoint> criticalPoints,
      Consumer<Traced> comparisons) {
    Curves scripts = Curves.read("scripts/" + name + ".csv");
    return new Example(
        section, name, builder, monitors, paperRun, criticalPoints, comparisons, scripts);
  }

  @Override
  public Model model() {
    return builder.get();
  }

  @Override
  public String source() {
    return paperRun.hasScripts() ? "the scripts of the paper's author" : SZE;
  }

  @Override
  public Verification verify(LinearSolver solver) {
    Counts scripts = paperRun.reproduced;
    PathTracer paper =
        PathTracer.kadapa().withLinearSolver(solver).withFirstIncrement(paperRun.firstIncrement);
    paper = paperRun.hasScripts() ? paper.withMaxSteps(scripts.steps) : withEnd(paper);
    Traced run = Traced.of(model(), monitors, paper.withPointsAtLoads(paperRun.loads));
    Effort effort = run.path().effort();
    if (paperRun.hasScripts()) {
      run.compare("iterations", effort.iterations(), scripts.iterations, Origin.SCRIPTS, 0);
      run.compare("restarts", effort.restarts(), scripts.restarts, Origin.SCRIPTS, 0);
      run.error("worst point / range", worstPoint(run.curves()), Origin.SCRIPTS, 1e-6);
    } else {
      double mean = (double) paperRun.published.iterations / paperRun.published.steps;
      run.published(
          "iterations per step", (double) effort.iterations() / effort.steps(), mean, 0.15);
    }
    comparisons.accept(run);
    return run;
  }

  @Override
  public Verification verify(PathTracer method) {
    Traced run = Traced.of(model(), monitors, withEnd(method).withCriticalPoints(true));
    run.criticalPoints(criticalPoints);
    if (paperRun.hasScripts()) {
      double atEnd = reference.difference(run.curves().last(), reference.last());
      run.error("last point / range", atEnd, Origin.SCRIPTS, 1e-5);
      double distance =
          reference.distanceTo(run.curves(), monitors.size(), Double.POSITIVE_INFINITY);
      run.error("distance from the path", distance, Origin.SCRIPTS, 0.01);
    }
    comparisons.accept(run);
    return run;
  }

  /** Returns the method, set to end where the paper's run does. */
  public PathTracer withEnd(PathTracer method) {
    return paperRun.hasScripts()
        ? method.until(Gauge.LOAD_FACTOR, reference.last()[0], reference.crossingsOfFinalLoad())
        : method.untilLoad(Vectors.last(paperRun.loads));
  }

  private double worstPoint(Curves computed) {
    if (computed.rows().size() != reference.rows().size()) {
      return Double.NaN;
    }
    return IntStream.range(0, reference.rows().size())
        .mapToDouble(i -> reference.difference(computed.rows().get(i), reference.rows().get(i)))
        .max()
        .orElse(Double.NaN);
  }
}
