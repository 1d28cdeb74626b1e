package org.equipath.analysis.internal.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.equipath.analysis.PathRow;
import org.equipath.path.PathPoint;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/** The numbers of a point, which are few enough to keep for every point of a run. */
public record Row(
    int step,
    int index,
    double loadFactor,
    int iterations,
    int unstableModes,
    Map<String, Double> monitors)
    implements PathRow {

  /** The number of columns of path.csv before those of the monitors. */
  private static final int FIRST_MONITOR = 5;

  /** Takes the numbers in the order of the columns of path.csv, and the names of the monitors. */
  public static Row of(double[] numbers, List<String> names) {
    Map<String, Double> monitors = new LinkedHashMap<>();
    names.forEach(name -> monitors.put(name, numbers[FIRST_MONITOR + monitors.size()]));
    return new Row(
        (int) numbers[0],
        (int) numbers[1],
        numbers[2],
        (int) numbers[3],
        (int) numbers[4],
        Collections.unmodifiableMap(monitors));
  }

  public static Row of(int step, PathPoint point, Map<String, Double> monitors) {
    return new Row(
        step,
        point.index(),
        point.loadFactor(),
        point.iterations(),
        point.unstableModes(),
        monitors);
  }

  CheckpointBlock save() {
    DoubleStream values = monitors.values().stream().mapToDouble(Double::doubleValue);
    DoubleStream own = DoubleStream.of(step, index, loadFactor, iterations, unstableModes);
    return new CheckpointBlock().put("columns", DoubleStream.concat(own, values).toArray());
  }

  static Row restore(CheckpointBlock saved, List<String> names) {
    return of(saved.numbers("columns"), names);
  }
}
