package org.equipath.benchmarks.internal.compare;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Verification;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.PathTracer;
import org.equipath.problem.internal.Vectors;

/**
 * A benchmark from beyond the paper: a model, where its path ends, and what is known about it.
 *
 * @param comparisons adds the checks to the traced path. It may trace further models.
 */
public record Trial(
    String group,
    String name,
    Supplier<Model> builder,
    List<Dof> monitors,
    End end,
    Consumer<Traced> comparisons,
    Curves reference,
    String source)
    implements Benchmark, Referenced {

  /** Sets a method to end where the references do. */
  public interface End {
    PathTracer apply(PathTracer method, Model model);

    static End atLoad(double loadFactor) {
      return (method, model) -> method.untilLoad(loadFactor);
    }

    static End atCriticalPoint(int count) {
      return (method, model) -> method.untilCriticalPoint(count);
    }

    /** Ends at the last of some load factors, with a point at each of the others. */
    static End throughLoads(double... loads) {
      return (method, model) -> method.withPointsAtLoads(loads).untilLoad(Vectors.last(loads));
    }

    /** Returns the same end on the branch that leaves the first bifurcation. */
    default End onBranch() {
      return (method, model) -> apply(method.withBranch(1), model);
    }
  }

  /** Returns a benchmark that has no curve among its references. */
  public static Trial of(
      String group,
      String name,
      Supplier<Model> builder,
      List<Dof> monitors,
      End end,
      Consumer<Traced> comparisons) {
    return new Trial(
        group, name, builder, monitors, end, comparisons, Curves.NONE, "see each check");
  }

  /** Returns this benchmark with the points that the report lays our curves over. */
  public Trial showing(Curves points, String whose) {
    return new Trial(group, name, builder, monitors, end, comparisons, points, whose);
  }

  @Override
  public Model model() {
    return builder.get();
  }

  @Override
  public Verification verify(LinearSolver solver) {
    return verify(PathTracer.auto().withLinearSolver(solver));
  }

  @Override
  public Verification verify(PathTracer method) {
    Model model = model();
    Traced traced = Traced.of(model, monitors, end.apply(method, model).withCriticalPoints(true));
    comparisons.accept(traced);
    return traced;
  }
}
