package org.equipath.benchmarks.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.Verification;
import org.equipath.benchmarks.internal.beams.CurvedBeam;
import org.equipath.benchmarks.internal.beams.Elastica;
import org.equipath.benchmarks.internal.beams.RightAngleFrame;
import org.equipath.benchmarks.internal.paper.Verifier;
import org.equipath.benchmarks.internal.shells.Hemisphere;
import org.equipath.benchmarks.internal.shells.RolledStrip;
import org.equipath.benchmarks.internal.shells.ShellPullout;
import org.equipath.benchmarks.internal.shells.ShellRoof;
import org.equipath.benchmarks.internal.shells.SlitPlate;
import org.equipath.element.Shape;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;

/** A benchmark from beyond the paper: a model, where its path ends, and what is known about it. */
public interface Trial extends Benchmark, Referenced {
  static List<Benchmark> all() {
    List<Benchmark> all = new ArrayList<>();
    for (Shape shape : List.of(Shape.QUAD4, Shape.TRIANGLE3, Shape.QUAD8, Shape.TRIANGLE6)) {
      int n = shape.nodeCount() > 4 ? 8 : 16;
      all.addAll(
          List.of(
              new ShellRoof(shape, 12.7, n),
              new ShellRoof(shape, 6.35, n),
              new Hemisphere(shape, shape == Shape.QUAD4 ? 24 : 2 * n)));
    }
    all.addAll(List.of(new ShellPullout(24), new RolledStrip(16), new SlitPlate(6, 48)));
    for (Shape shape : List.of(Shape.LINE2, Shape.LINE3)) {
      int n = shape == Shape.LINE2 ? 40 : 10;
      all.addAll(
          List.of(
              new Elastica(shape, n),
              new CurvedBeam(shape, n),
              new RightAngleFrame(shape, n, true),
              new RightAngleFrame(shape, n, false)));
    }
    return all;
  }

  /** Returns the method, set to end where the references do. */
  PathTracer withEnd(PathTracer method, Model model);

  List<Check> checks(Curves computed, PathResult path);

  @Override
  default String group() {
    return name().matches(".*-b3\\d") ? "beams" : "shells";
  }

  @Override
  default Verification verify(LinearSolver solver) {
    return verify(PathTracer.auto().withLinearSolver(solver));
  }

  @Override
  default Verification verify(PathTracer method) {
    Model model = model();
    PathResult path = withEnd(method, model).withCriticalPoints(true).trace(model);
    return new Verifier.Result(model, path, checks(Curves.of(model, monitors(), path), path));
  }

  /**
   * Returns the distances of published curves, of which the first column is the load, from ours.
   */
  static List<Check> distances(
      Curves published, Curves computed, double finalLoad, double tolerance, String... names) {
    return IntStream.range(0, names.length)
        .mapToObj(
            i ->
                new Check(
                    "distance from Sze at " + names[i],
                    published.distanceTo(computed, i + 1, finalLoad),
                    0,
                    Check.Origin.PUBLISHED,
                    tolerance))
        .toList();
  }
}
