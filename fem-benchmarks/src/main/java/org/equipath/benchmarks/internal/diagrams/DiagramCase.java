package org.equipath.benchmarks.internal.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.internal.compare.Traced;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
import org.equipath.diagram.Branch;
import org.equipath.diagram.CriticalLine;
import org.equipath.diagram.PostBuckling;
import org.equipath.element.Field;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathTracer;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/** The benchmarks that show the path of a model, and check its diagram and related lines. */
public final class DiagramCase {
  private static final double[] LEANS = {1e-4, 1e-3, 1e-2};

  private DiagramCase() {}

  public static List<Benchmark> all() {
    Model column = Structures.elastica(100);
    Model dome = Structures.starDome(x -> x, node -> node);
    Model bar = Structures.leaningBar(0.01);
    Model arch = Structures.arch(3);
    End firstCritical = End.atCriticalPoint(1);
    return List.of(
        of(
            "elastica-branches",
            column,
            new Dof(101, Field.U1),
            End.atLoad(10),
            2,
            DiagramCase::elastica),
        of("star-dome", dome, new Dof(1, Field.U3), End.atCriticalPoint(4), 1, DiagramCase::dome),
        of("koiter-laws", bar, new Dof(2, Field.U1), firstCritical, 0, DiagramCase::rigidBars),
        of("arch-cusp", arch, new Dof(21, Field.U2), End.atLoad(6), 0, DiagramCase::arch));
  }

  /** The comparisons get the diagram of the model by the default method, to a depth. */
  private static Trial of(
      String name,
      Model model,
      Dof monitor,
      End end,
      int depth,
      BiConsumer<Traced, Branch> comparisons) {
    PathTracer tracer = end.apply(PathTracer.auto(), model);
    Consumer<Traced> all = run -> comparisons.accept(run, Branch.diagram(model, tracer, depth));
    return Trial.of("diagrams", name, () -> model, List.of(monitor), end, all);
  }

  private static double criticalLoad(Branch branch, int index) {
    List<CriticalPoint> points = branch.criticalPoints();
    return index < points.size() ? points.get(index).loadFactor() : Double.NaN;
  }

  private static void elastica(Traced run, Branch path) {
    run.exact("sides of branches", path.children().size(), 6, 0);
    for (int k = 1; k <= 3; k++) {
      run.exact("branch " + k, criticalLoad(path, k - 1), k * k, 0.005);
    }
    Branch first = path.children().get(0);
    run.exact("secondary bifurcation", criticalLoad(first, 0), 2.18338, 0.005);
    double curvature = first.postBuckling().map(PostBuckling::curvature).orElse(Double.NaN);
    run.exact("curvature, pi^2/8", curvature, Math.PI * Math.PI / 8, 0.005);
  }

  /** The dome's symmetry leaves 2, 6 and 12 sides of branches at these bifurcations. */
  private static void dome(Traced run, Branch path) {
    double[] loads = {8.68725, 10.26775, 15.60447};
    int[] sides = {2, 6, 12};
    for (int k = 0; k < 3; k++) {
      double load = criticalLoad(path, k);
      run.independent("bifurcation " + (k + 1), load, loads[k], 1e-4);
      List<State> states =
          path.children().stream()
              .map(Branch::points)
              .filter(points -> points.get(0).loadFactor() == load)
              .map(points -> points.get(4).state())
              .toList();
      run.exact("its distinct equilibria", distinctEquilibria(run.model(), states), sides[k], 0);
    }
  }

  private static int distinctEquilibria(Model model, List<State> states) {
    List<double[]> directions = new ArrayList<>();
    Evaluation out = new Evaluation(model);
    for (State state : states) {
      out.reset(false);
      model.evaluate(state, state.unknowns(), state.loadFactor(), out);
      double[] direction = Geometry.unit(state.unknowns());
      if (Vectors.norm(out.residual()) < 1e-5 * state.loadFactor()
          && directions.stream()
              .allMatch(other -> Vectors.norm(Vectors.minus(other, direction)) > 0.01)) {
        directions.add(direction);
      }
    }
    return directions.size();
  }

  private static void rigidBars(Traced run, Branch path) {
    run.exact("peak of the bar", criticalLoad(path, 0), 0.931191, 1e-3);
    peaks(run, "symmetric", RigidBars::symmetric, 0.996770, 0.985038, 0.931191);
    peaks(run, "asymmetric", RigidBars::asymmetric, 0.982746, 0.945898, 0.833581);
    peaks(run, "Augusti", lean -> RigidBars.augusti(1, lean), 0.997175, 0.986846, 0.938211);
    PostBuckling symmetric = branches(RigidBars.symmetric(0)).get(0).postBuckling().orElseThrow();
    run.exact("symmetric curvature", symmetric.curvature(), -0.5, 1e-4);
    PostBuckling asymmetric = branches(RigidBars.asymmetric(0)).get(0).postBuckling().orElseThrow();
    run.exact("asymmetric slope", asymmetric.slope(), -0.75, 1e-4);
    run.exact("Augusti, sides of branches", branches(RigidBars.augusti(1, 0)).size(), 8, 0);
    for (double[] known : new double[][] {{1.05, 1.01218}, {1.1, 1.02376}, {1.25, 1.05537}}) {
      Branch first = branches(RigidBars.augusti(known[0], 0)).get(0);
      run.exact("Augusti, secondary at " + known[0], criticalLoad(first, 0), known[1], 1e-4);
    }
  }

  private static List<Branch> branches(Problem problem) {
    return Branch.diagram(problem, PathTracer.auto().untilLoad(1.3), 1).children();
  }

  private static void peaks(
      Traced run, String name, DoubleFunction<Problem> problems, double... loads) {
    CriticalLine line = CriticalLine.follow(problems, PathTracer.auto().untilLoad(2), 1, LEANS);
    for (int k = 0; k < loads.length; k++) {
      run.exact(name + " peak at " + LEANS[k], loadAt(line, LEANS[k], 0), loads[k], 1e-4);
    }
  }

  private static double loadAt(CriticalLine line, double value, int skipped) {
    return line.points().stream()
        .filter(point -> point.value() == value)
        .skip(skipped)
        .mapToDouble(point -> point.state().loadFactor())
        .findFirst()
        .orElse(Double.NaN);
  }

  @SuppressWarnings("try")
  private static void arch(Traced run, Branch path) {
    try (Warnings muted = Warnings.mute()) {
      CriticalLine line =
          CriticalLine.follow(RigidBars::arch, PathTracer.auto().untilLoad(60), 1, 8, 6, 4, 3, 1.5);
      run.exact("upper fold of the beams at h = 3", criticalLoad(path, 0), 4.07583, 0.005);
      run.exact("bifurcation at h = 6", loadAt(line, 6, 0), 19.4164, 1e-4);
      double crossover = valueWhere(line, CriticalLine.Point::isCrossover);
      run.exact("h where it comes first", crossover, Math.sqrt(22), 1e-4);
      run.exact("upper fold at h = 3", loadAt(line, 3, 0), 4.07583, 1e-4);
      run.exact("h of the cusp", valueWhere(line, CriticalLine.Point::isCusp), 2, 1e-4);
      run.exact("lower fold at h = 3", loadAt(line, 3, 1), 6 - 4.07583, 1e-4);
      run.exact("lower fold at h = 6", loadAt(line, 6, 1), 12 - 23.4186, 1e-4);
    }
  }

  private static double valueWhere(CriticalLine line, Predicate<CriticalLine.Point> rule) {
    return line.points().stream().filter(rule).findFirst().map(at -> at.value()).orElse(Double.NaN);
  }
}
