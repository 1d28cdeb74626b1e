package org.equipath.path.internal.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.checkpoint.Archive;

/** Watches the softest mode, to notice an eigenvalue that crosses zero and returns in one step. */
public final class SoftModeWatch {
  private record Reading(ConvergedPoint point, double stiffness) {}

  private final List<Reading> readings = new ArrayList<>();

  /**
   * Returns a fraction of the step that deserves a sample. The evaluator must hold the tangent at
   * the end of the step.
   */
  public OptionalDouble suspect(RecentPoints recent, Segment step, Evaluator evaluator) {
    readings.removeIf(reading -> !recent.points().contains(reading.point()));
    readings.add(new Reading(step.end(), SoftModes.leastStiffness(evaluator)));
    int count = readings.size();
    if (count < 3) {
      return OptionalDouble.empty();
    }
    Reading before = readings.get(count - 3);
    if (before.point().unstableModes() != step.start().unstableModes()) {
      return OptionalDouble.empty();
    }
    double atStart = readings.get(count - 2).stiffness();
    double atEnd = readings.get(count - 1).stiffness();
    // The parabola atStart + b f + c f² through the three readings.
    double back = step.fractionOf(before.point().x());
    double slopeBefore = (before.stiffness() - atStart) / back;
    double c = (atEnd - atStart - slopeBefore) / (1 - back);
    double b = atEnd - atStart - c;
    double vertex = -b / (2 * c);
    boolean dips = atStart + b * vertex / 2 < 0.5 * Math.min(atStart, atEnd);
    return c > 0 && vertex > 0.02 && vertex < 0.98 && (dips || atStart + slopeBefore < 0)
        ? OptionalDouble.of(vertex)
        : OptionalDouble.empty();
  }

  /** Writes the reading at each point of the trail, or NaN. */
  public void save(DataOutput out, RecentPoints recent) throws IOException {
    Archive.write(
        out,
        recent.points().stream()
            .mapToDouble(
                point ->
                    readings.stream()
                        .filter(reading -> reading.point().equals(point))
                        .mapToDouble(Reading::stiffness)
                        .findFirst()
                        .orElse(Double.NaN))
            .toArray());
  }

  public void restore(DataInput in, RecentPoints recent) throws IOException {
    double[] saved = Archive.numbers(in);
    for (int back = saved.length - 1; back >= 0; back--) {
      if (!Double.isNaN(saved[back])) {
        readings.add(new Reading(recent.points().get(back), saved[back]));
      }
    }
  }
}
