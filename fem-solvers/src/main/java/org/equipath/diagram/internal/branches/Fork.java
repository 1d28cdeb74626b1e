package org.equipath.diagram.internal.branches;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.PositionalTracer;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.problem.internal.diagnostics.Archive;

/**
 * A bifurcation of a branch that has been traced.
 *
 * @param depth that of its branch; 0 for the path itself
 * @param index the position of its point on that branch
 * @param loadRange how far the load had ranged there
 */
public record Fork(
    int branch,
    int depth,
    int index,
    ConvergedPoint point,
    List<double[]> modes,
    Pins pins,
    double loadRange) {
  LocatedPoint located() {
    return LocatedPoint.critical(point, CriticalPoint.Kind.BIFURCATION, modes);
  }

  Fork on(int number) {
    return new Fork(number, depth, index, point, modes, pins, loadRange);
  }

  void save(DataOutput out) throws IOException {
    Archive.write(out, branch, depth, index, loadRange, modes.size(), point.iterations());
    Archive.write(out, point.state());
    Archive.write(out, point.direction());
    out.writeInt(point.unstableModes());
    out.writeDouble(point.logDeterminant());
    Archive.write(out, pins.values());
    for (double[] mode : modes) {
      Archive.write(out, mode);
    }
  }

  static Fork read(DataInput in) throws IOException {
    double[] saved = Archive.numbers(in);
    ConvergedPoint point = ConvergedPoint.of(PositionalTracer.point(in));
    Pins pins = new Pins(Archive.pairs(in));
    List<double[]> modes = new ArrayList<>();
    while (modes.size() < saved[4]) {
      modes.add(Archive.numbers(in));
    }
    return new Fork(
        (int) saved[0],
        (int) saved[1],
        (int) saved[2],
        new ConvergedPoint(
            point.x(),
            point.state(),
            point.direction(),
            point.unstableModes(),
            point.logDeterminant(),
            (int) saved[5]),
        modes,
        pins,
        saved[3]);
  }
}
