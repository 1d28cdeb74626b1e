package org.equipath.benchmarks.internal.compare;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.PathResult;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** The points of a path as rows: the load factor, then the monitors. */
public record Curves(List<double[]> rows) {
  public static final Curves NONE = new Curves(List.of());

  public static Curves of(Model model, List<Dof> monitors, PathResult path) {
    List<Gauge> gauges = new ArrayList<>(List.of(Gauge.LOAD_FACTOR));
    monitors.forEach(dof -> gauges.add(model.gauge(dof.node(), dof.field())));
    return new Curves(
        path.points().stream()
            .map(point -> gauges.stream().mapToDouble(g -> g.read(point.state())).toArray())
            .toList());
  }

  /** Reads a table of reference values from this package's resources. */
  public static Curves read(String resource) {
    try (InputStream in = requireNonNull(Curves.class.getResourceAsStream(resource), resource)) {
      return new Curves(
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(
                  line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the curves with each column multiplied by its factor. */
  public Curves scaled(double... factors) {
    return new Curves(rows.stream().map(row -> Vectors.times(factors, row)).toList());
  }

  public double[] loads() {
    return rows.stream().mapToDouble(row -> row[0]).toArray();
  }

  public double[] last() {
    return rows.get(rows.size() - 1);
  }

  /** Returns a column of the first row that is exactly at a load, or NaN. */
  public double at(double load, int column) {
    return rows.stream()
        .filter(row -> row[0] == load)
        .mapToDouble(row -> row[column])
        .findFirst()
        .orElse(Double.NaN);
  }

  double range(int column) {
    DoubleSummaryStatistics values =
        rows.stream().mapToDouble(row -> row[column]).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  /** Returns the range of a monitor, or of the widest one if symmetry keeps it at zero. */
  double scale(int column) {
    double widest = IntStream.range(1, last().length).mapToDouble(this::range).max().orElse(0);
    return column == 0 || range(column) > 1e-6 * widest ? range(column) : widest;
  }

  /** Returns how often the load reaches its final value, the last row included. */
  public int crossingsOfFinalLoad() {
    double load = last()[0];
    return 1
        + (int)
            IntStream.range(1, rows.size() - 1)
                .filter(i -> (rows.get(i - 1)[0] < load) != (rows.get(i)[0] < load))
                .count();
  }

  /** Returns the largest difference from a row of ours, over the range of its column. */
  public double difference(double[] ours, double[] theirs) {
    return IntStream.range(0, ours.length)
        .mapToDouble(c -> Math.abs(ours[c] - theirs[c]) / scale(c))
        .max()
        .orElse(Double.NaN);
  }

  /**
   * Returns the largest distance from one of our points, up to a load, to another's curve of load
   * against a monitor. Each axis is scaled by the range of our values.
   */
  public double distanceTo(Curves other, int column, double highestLoad) {
    Curves kept = new Curves(rows.stream().filter(row -> row[0] <= highestLoad).toList());
    double[] scales = {range(0), scale(column)};
    List<double[]> curve = spline(other.plotted(column, scales));
    return kept.plotted(column, scales).stream()
        .mapToDouble(point -> distance(point, curve))
        .max()
        .orElse(Double.NaN);
  }

  private List<double[]> plotted(int column, double[] scales) {
    return rows.stream()
        .map(row -> new double[] {row[0] / scales[0], row[column] / scales[1]})
        .toList();
  }

  /** Returns a dense polygon along the cubic spline through points, since chords cut corners. */
  private static List<double[]> spline(List<double[]> points) {
    if (points.size() < 3) {
      return points;
    }
    double[] s = new double[points.size()];
    for (int i = 1; i < s.length; i++) {
      s[i] =
          s[i - 1] + Math.max(1e-9, Vectors.norm(Vectors.minus(points.get(i), points.get(i - 1))));
    }
    List<PolynomialSplineFunction> axes =
        IntStream.range(0, 2)
            .mapToObj(
                axis ->
                    new SplineInterpolator()
                        .interpolate(
                            s, points.stream().mapToDouble(point -> point[axis]).toArray()))
            .toList();
    int pieces = 16 * s.length;
    return IntStream.rangeClosed(0, pieces)
        .mapToObj(
            i ->
                axes.stream()
                    .mapToDouble(axis -> axis.value(s[s.length - 1] * ((double) i / pieces)))
                    .toArray())
        .toList();
  }

  private static double distance(double[] point, List<double[]> polygon) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < polygon.size(); i++) {
      double[] along = Vectors.minus(polygon.get(i), polygon.get(i - 1));
      double[] toPoint = Vectors.minus(point, polygon.get(i - 1));
      double share =
          Math.max(0, Math.min(1, Vectors.dot(toPoint, along) / Vectors.dot(along, along)));
      nearest = Math.min(nearest, Vectors.norm(Vectors.plus(toPoint, -share, along)));
    }
    return nearest;
  }
}
