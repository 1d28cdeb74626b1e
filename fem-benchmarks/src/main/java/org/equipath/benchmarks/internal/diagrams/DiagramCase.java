package org.equipath.benchmarks.internal.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.diagram.Branch;
import org.equipath.diagram.CriticalLine;
import org.equipath.diagram.PostBuckling;
import org.equipath.element.Field;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/** A benchmark that shows the path of a model, and checks its diagram and related lines. */
public record DiagramCase(
    String name,
    Model model,
    Dof monitor,
    UnaryOperator<PathTracer> end,
    Function<DiagramCase, List<Check>> comparisons)
    implements Trial {
  private static final double[] LEANS = {1e-4, 1e-3, 1e-2};

  public static List<Benchmark> all() {
    return List.of(
        new DiagramCase(
            "elastica-branches",
            Structures.elastica(100),
            new Dof(101, Field.U1),
            tracer -> tracer.untilLoad(10),
            DiagramCase::elastica),
        new DiagramCase(
            "star-dome",
            Structures.starDome(x -> x, node -> node),
            new Dof(1, Field.U3),
            tracer -> tracer.untilCriticalPoint(4),
            DiagramCase::dome),
        new DiagramCase(
            "koiter-laws",
            Structures.leaningBar(0.01),
            new Dof(2, Field.U1),
            tracer -> tracer.untilCriticalPoint(1),
            DiagramCase::rigidBars),
        new DiagramCase(
            "arch-cusp",
            Structures.arch(3),
            new Dof(21, Field.U2),
            tracer -> tracer.untilLoad(6),
            DiagramCase::arch));
  }

  @Override
  public String group() {
    return "diagrams";
  }

  @Override
  public List<Dof> monitors() {
    return List.of(monitor);
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model unused) {
    return end.apply(method);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    return comparisons.apply(this);
  }

  @Override
  public Curves reference() {
    return new Curves(List.of());
  }

  private Branch diagram(int depth) {
    return Branch.diagram(model, end.apply(PathTracer.auto()), depth);
  }

  private static Check exact(String quantity, double computed, double reference, double share) {
    return new Check(
        quantity, computed, reference, Check.Origin.CLOSED_FORM, share * Math.abs(reference));
  }

  private static double load(List<CriticalPoint> points, int index) {
    return index < points.size() ? points.get(index).loadFactor() : Double.NaN;
  }

  private List<Check> elastica() {
    Branch path = diagram(2);
    List<Check> checks =
        new ArrayList<>(List.of(exact("sides of branches", path.children().size(), 6, 0)));
    IntStream.range(0, 3)
        .forEach(
            k ->
                checks.add(
                    exact(
                        "branch " + (k + 1),
                        load(path.criticalPoints(), k),
                        (k + 1) * (k + 1),
                        0.005)));
    Branch first = path.children().get(0);
    checks.add(exact("secondary bifurcation", load(first.criticalPoints(), 0), 2.18338, 0.005));
    checks.add(
        exact(
            "curvature, pi^2/8",
            first.postBuckling().map(PostBuckling::curvature).orElse(Double.NaN),
            Math.PI * Math.PI / 8,
            0.005));
    return checks;
  }

  /** The dome's symmetry leaves 2, 6 and 12 sides of branches at these bifurcations. */
  private List<Check> dome() {
    Branch path = diagram(1);
    List<Check> checks = new ArrayList<>();
    double[] loads = {8.68725, 10.26775, 15.60447};
    int[] sides = {2, 6, 12};
    for (int k = 0; k < 3; k++) {
      double load = load(path.criticalPoints(), k);
      checks.add(
          new Check(
              "bifurcation " + (k + 1), load, loads[k], Check.Origin.INDEPENDENT, 1e-4 * loads[k]));
      checks.add(
          exact(
              "its distinct equilibria",
              distinctEquilibria(
                  path.children().stream()
                      .map(Branch::points)
                      .filter(points -> points.get(0).loadFactor() == load)
                      .map(points -> points.get(4).state())
                      .toList()),
              sides[k],
              0));
    }
    return checks;
  }

  private int distinctEquilibria(List<State> states) {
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

  private List<Check> rigidBars() {
    PathTracer tracer = PathTracer.auto().untilLoad(1.3);
    List<Check> checks =
        new ArrayList<>(
            List.of(
                exact("peak of the bar", load(diagram(0).criticalPoints(), 0), 0.931191, 1e-3)));
    checks.addAll(peaks("symmetric", RigidBars::symmetric, 0.996770, 0.985038, 0.931191));
    checks.addAll(peaks("asymmetric", RigidBars::asymmetric, 0.982746, 0.945898, 0.833581));
    checks.addAll(
        peaks("Augusti", lean -> RigidBars.augusti(1, lean), 0.997175, 0.986846, 0.938211));
    Function<Problem, PostBuckling> koiter =
        problem ->
            Branch.diagram(problem, tracer, 1).children().get(0).postBuckling().orElseThrow();
    checks.add(
        exact("symmetric curvature", koiter.apply(RigidBars.symmetric(0)).curvature(), -0.5, 1e-4));
    checks.add(
        exact("asymmetric slope", koiter.apply(RigidBars.asymmetric(0)).slope(), -0.75, 1e-4));
    checks.add(
        exact(
            "Augusti, sides of branches",
            Branch.diagram(RigidBars.augusti(1, 0), tracer, 1).children().size(),
            8,
            0));
    for (double[] known : new double[][] {{1.05, 1.01218}, {1.1, 1.02376}, {1.25, 1.05537}}) {
      checks.add(
          exact(
              "Augusti, secondary at " + known[0],
              load(
                  Branch.diagram(RigidBars.augusti(known[0], 0), tracer, 1)
                      .children()
                      .get(0)
                      .criticalPoints(),
                  0),
              known[1],
              1e-4));
    }
    return checks;
  }

  private static List<Check> peaks(String name, DoubleFunction<Problem> problems, double... loads) {
    CriticalLine line = CriticalLine.follow(problems, PathTracer.auto().untilLoad(2), 1, LEANS);
    return IntStream.range(0, loads.length)
        .mapToObj(
            k -> exact(name + " peak at " + LEANS[k], loadAt(line, LEANS[k], 0), loads[k], 1e-4))
        .toList();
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
  private List<Check> arch() {
    try (Warnings muted = Warnings.mute()) {
      CriticalLine line =
          CriticalLine.follow(RigidBars::arch, PathTracer.auto().untilLoad(60), 1, 8, 6, 4, 3, 1.5);
      ToDoubleFunction<Predicate<CriticalLine.Point>> rise =
          rule ->
              line.points().stream()
                  .filter(rule)
                  .mapToDouble(CriticalLine.Point::value)
                  .findFirst()
                  .orElse(Double.NaN);
      return List.of(
          exact(
              "upper fold of the beams at h = 3",
              load(diagram(0).criticalPoints(), 0),
              4.07583,
              0.005),
          exact("bifurcation at h = 6", loadAt(line, 6, 0), 19.4164, 1e-4),
          exact(
              "h where it comes first",
              rise.applyAsDouble(CriticalLine.Point::isCrossover),
              Math.sqrt(22),
              1e-4),
          exact("upper fold at h = 3", loadAt(line, 3, 0), 4.07583, 1e-4),
          exact("h of the cusp", rise.applyAsDouble(CriticalLine.Point::isCusp), 2, 1e-4),
          exact("lower fold at h = 3", loadAt(line, 3, 1), 6 - 4.07583, 1e-4),
          exact("lower fold at h = 6", loadAt(line, 6, 1), 12 - 23.4186, 1e-4));
    }
  }
}
