package org.equipath.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.benchmarks.internal.compare.Traced;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.equipath.problem.InvalidModelException;

/**
 * Collects the references of a benchmark. Each method changes the builder and returns it.
 *
 * <pre>{@code
 * Benchmark truss = Benchmark.define("truss", model).monitor(2, Field.U2)
 *     .endingAt(tracer -> tracer.untilCriticalPoint(1))
 *     .criticalLoad(CriticalPoint.Kind.LIMIT, 83.138, Check.Origin.CLOSED_FORM, 1e-3)
 *     .build();
 * }</pre>
 */
public final class BenchmarkBuilder {
  private final String name;
  private final Model model;
  private final List<Dof> monitors = new ArrayList<>();
  private final List<KnownPoint> criticalPoints = new ArrayList<>();
  private final List<Consumer<Traced>> checks = new ArrayList<>();
  private Trial.End end = (tracer, traced) -> tracer;
  private Curves curve = Curves.NONE;
  private String source = "";

  BenchmarkBuilder(String name, Model model) {
    if (!name.matches("\\w[\\w.-]*")) {
      throw new InvalidModelException(
          "the name of a benchmark is that of a folder, so it takes only letters, digits and . _"
              + " -");
    }
    this.name = name;
    this.model = model;
  }

  /** Adds a DOF to plot the load against. */
  public BenchmarkBuilder monitor(int node, Field field) {
    model.gauge(node, field);
    monitors.add(new Dof(node, field));
    return this;
  }

  /** Sets how a tracer is given the end of the path, and any loads to put points on. */
  public BenchmarkBuilder endingAt(UnaryOperator<PathTracer> addEnds) {
    end = (tracer, traced) -> addEnds.apply(tracer);
    return this;
  }

  /** Adds the next known critical point along the path, with the largest difference that passes. */
  public BenchmarkBuilder criticalLoad(
      CriticalPoint.Kind kind, double loadFactor, Check.Origin origin, double tolerance) {
    criticalPoints.add(new KnownPoint(kind, loadFactor, origin, tolerance));
    return this;
  }

  /** Adds any number that can be read off the path, with the largest difference that passes. */
  public BenchmarkBuilder value(
      String quantity,
      ToDoubleFunction<PathResult> computed,
      double reference,
      Check.Origin origin,
      double tolerance) {
    checks.add(
        run -> {
          double value = computed.applyAsDouble(run.path());
          run.checks().add(new Check(quantity, value, reference, origin, tolerance));
        });
    return this;
  }

  /**
   * Sets points that must lie on the path. The report plots them.
   *
   * @param rows for each point: the load factor, then the value of each monitor added so far
   * @param tolerance the largest distance that passes, as a share of the range of the points
   */
  public BenchmarkBuilder curve(
      String from, List<double[]> rows, Check.Origin origin, double tolerance) {
    List<Dof> columns = List.copyOf(monitors);
    if (columns.isEmpty()
        || rows.size() < 2
        || rows.stream().anyMatch(row -> row.length != columns.size() + 1)) {
      throw new InvalidModelException(
          "a curve needs a monitor, and two or more rows of the load factor and the value of each"
              + " monitor");
    }
    Curves points = new Curves(rows.stream().map(double[]::clone).toList());
    curve = points;
    source = from;
    for (int i = 0; i < columns.size(); i++) {
      int column = i + 1;
      String monitor = model.gauge(columns.get(i).node(), columns.get(i).field()).name();
      checks.add(
          run -> {
            double distance = points.distanceTo(run.curves(), column, Double.POSITIVE_INFINITY);
            run.error("distance at " + monitor, distance, origin, tolerance);
          });
    }
    return this;
  }

  /**
   * Returns the benchmark, whose default method is {@link PathTracer#auto()}.
   *
   * @throws InvalidModelException if it has no monitor, or no reference and so could never miss
   */
  public Benchmark build() {
    if (monitors.isEmpty() || (checks.isEmpty() && criticalPoints.isEmpty())) {
      throw new InvalidModelException("the benchmark " + name + " needs a monitor and a reference");
    }
    List<KnownPoint> known = List.copyOf(criticalPoints);
    Consumer<Traced> all =
        checks.stream().reduce(run -> run.criticalPoints(known), Consumer::andThen);
    return new Trial("own", name, () -> model, List.copyOf(monitors), end, all, curve, source);
  }
}
