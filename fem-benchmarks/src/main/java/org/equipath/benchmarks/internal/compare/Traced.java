package org.equipath.benchmarks.internal.compare;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.benchmarks.Verification;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;

/**
 * The path of a benchmark, which collects the comparisons with its references.
 *
 * @param curves the load factor and the monitors at each point
 */
public record Traced(Model model, PathResult path, Curves curves, List<Check> checks)
    implements Verification {

  public static Traced of(Model model, List<Dof> monitors, PathTracer tracer) {
    PathResult path = tracer.trace(model);
    return new Traced(model, path, Curves.of(model, monitors, path), new ArrayList<>());
  }

  /** Compares with a reference, of which the tolerance is a share. */
  public void compare(
      String quantity, double value, double reference, Origin origin, double share) {
    checks.add(new Check(quantity, value, reference, origin, share * Math.abs(reference)));
  }

  /** Does the same with a closed form. */
  public void exact(String quantity, double value, double reference, double share) {
    compare(quantity, value, reference, Origin.CLOSED_FORM, share);
  }

  /** Does the same with a published value. */
  public void published(String quantity, double value, double reference, double share) {
    compare(quantity, value, reference, Origin.PUBLISHED, share);
  }

  /** Does the same with a value of a separate implementation. */
  public void independent(String quantity, double value, double reference, double share) {
    compare(quantity, value, reference, Origin.INDEPENDENT, share);
  }

  /** Checks an error, which should be zero. */
  public void error(String quantity, double error, Origin origin, double tolerance) {
    checks.add(new Check(quantity, error, 0, origin, tolerance));
  }

  /** Pairs each known point with the next one of its kind along the path. */
  public void criticalPoints(List<KnownPoint> points) {
    Iterator<CriticalPoint> found = path.criticalPoints().iterator();
    for (KnownPoint known : points) {
      double load = Double.NaN;
      while (Double.isNaN(load) && found.hasNext()) {
        CriticalPoint next = found.next();
        load = next.kind() == known.kind() ? next.loadFactor() : Double.NaN;
      }
      String quantity =
          known.kind() == CriticalPoint.Kind.LIMIT ? "limit load" : "bifurcation load";
      checks.add(new Check(quantity, load, known.loadFactor(), known.origin(), known.tolerance()));
    }
  }

  /**
   * Checks the distance of Sze's points from our curve, for each monitor by the name of its place.
   */
  public void distances(Curves sze, double finalLoad, double tolerance, String... places) {
    for (int i = 0; i < places.length; i++) {
      double distance = sze.distanceTo(curves, i + 1, finalLoad);
      error("distance from Sze at " + places[i], distance, Origin.PUBLISHED, tolerance);
    }
  }

  /** Checks U1 and U2 against a published table, at each of whose loads the path has a point. */
  public void tabulated(Curves table, double tolerance) {
    for (int column : new int[] {1, 2}) {
      DoubleStream errors =
          table.rows().stream().mapToDouble(row -> curves.at(row[0], column) / row[column] - 1);
      double worst = errors.map(Math::abs).max().orElseThrow();
      error("worst relative error, U" + column, worst, Origin.PUBLISHED, tolerance);
    }
  }

  public double firstCriticalLoad() {
    return path.criticalPoints().isEmpty() ? Double.NaN : path.criticalPoints().get(0).loadFactor();
  }

  /** Returns the value of a DOF at the last point. */
  public double last(int node, Field field) {
    return model.solution(path.points().get(path.points().size() - 1).state()).value(node, field);
  }

  /**
   * Returns the first solution in which a DOF has a value. The path must have been given a point
   * there.
   */
  public Optional<Solution> where(Dof dof, double value) {
    return path.points().stream()
        .map(point -> model.solution(point.state()))
        .filter(at -> Math.abs(at.value(dof.node(), dof.field()) / value - 1) < 1e-9)
        .findFirst();
  }

  public double loadWhere(Dof dof, double value) {
    return where(dof, value).map(at -> at.state().loadFactor()).orElse(Double.NaN);
  }
}
