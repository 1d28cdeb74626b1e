package org.equipath.analysis.internal.results;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.equipath.problem.internal.diagnostics.Archive;
import org.jspecify.annotations.Nullable;

/** What an engineer looks for on a path, besides its critical points. */
public final class Milestones {
  /** The point at which the force on a driven set is largest. */
  public record Peak(int point, double loadFactor, double motion, double force) {}

  /** A load factor of a step. */
  public record Load(int step, double loadFactor) {}

  public @Nullable Peak peak;
  public @Nullable Load firstYield;

  /** The names of the monitors of the peak. */
  public List<String> driven = List.of();

  /** The steps for small displacements. */
  public final Set<Integer> linearSteps = new TreeSet<>();

  /** The step of the last point, and the index of its first. */
  private int step;

  private int firstPoint;

  int increment(int ofStep, int index) {
    if (ofStep != step) {
      step = ofStep;
      firstPoint = index;
    }
    return index - firstPoint;
  }

  void watch(RecordedPoint point, boolean isMain) {
    if (point.isLinear()) {
      linearSteps.add(point.step());
    }
    if (isMain && driven.size() == 2) {
      double force = requireNonNull(point.monitors().get(driven.get(1)));
      if (peak == null || Math.abs(force) > Math.abs(peak.force)) {
        peak =
            new Peak(
                point.index(),
                point.loadFactor(),
                requireNonNull(point.monitors().get(driven.get(0))),
                force);
      }
    }
  }

  void save(DataOutput out) throws IOException {
    Archive.write(out, step, firstPoint);
    Archive.write(
        out,
        peak == null
            ? new double[0]
            : new double[] {peak.point, peak.loadFactor, peak.motion, peak.force});
    Archive.write(
        out,
        firstYield == null ? new double[0] : new double[] {firstYield.step, firstYield.loadFactor});
    Archive.write(out, linearSteps.stream().mapToDouble(Integer::doubleValue).toArray());
  }

  void restore(DataInput in) throws IOException {
    double[] saved = Archive.numbers(in);
    step = (int) saved[0];
    firstPoint = (int) saved[1];
    saved = Archive.numbers(in);
    peak = saved.length == 0 ? null : new Peak((int) saved[0], saved[1], saved[2], saved[3]);
    saved = Archive.numbers(in);
    firstYield = saved.length == 0 ? null : new Load((int) saved[0], saved[1]);
    Arrays.stream(Archive.numbers(in)).forEach(number -> linearSteps.add((int) number));
  }
}
