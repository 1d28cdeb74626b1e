package org.equipath.path.internal;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.problem.internal.diagnostics.Archive;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/** Turns the state of a tracer in the checkpoint formats 1 and 2, a row of numbers, into blocks. */
public final class PositionalTracer {
  private PositionalTracer() {}

  /** Returns a block of today's format as it is. */
  static CheckpointBlock migrate(CheckpointBlock saved) {
    if (!saved.has("positional")) {
      return saved;
    }
    CheckpointBlock tracer = new CheckpointBlock();
    Archive.read(saved.bytes("positional"), in -> read(in, tracer));
    return tracer;
  }

  private static void read(DataInput in, CheckpointBlock tracer) throws IOException {
    // Format 1 has only the first four of these counts.
    double[] counts = Archive.numbers(in);
    boolean isFormatOne = counts.length == 4;
    counts = Arrays.copyOf(counts, 6);
    tracer.put("published", counts[0]).put("isClosed", counts[3]);
    tracer.put("branch", new CheckpointBlock().put("bifurcations", counts[1]));
    tracer.put(
        "closedLoop",
        new CheckpointBlock().put("isBifurcation", counts[2]).put("anchor", point(in)));
    CheckpointBlock scaling = named(in, "displacement load largestLoad farthest");
    CheckpointBlock stepper =
        named(
            in,
            "count length previousLength firstLength openingLoad previousAccepted renewingSteps");
    List<CheckpointBlock> points = new ArrayList<>();
    while (points.size() < stepper.integer("count")) {
      points.add(point(in));
    }
    tracer.put("scaling", scaling).put("stepper", stepper.put("points", points));
    if (isFormatOne) {
      // Eigenvalues without their modes are of no use.
      Archive.numbers(in);
    }
    tracer.put("ends", ends(in));
    tracer.put(
        "state",
        new CheckpointBlock()
            .put("spuriousModes", counts[4])
            .put("hasCorners", counts[5])
            .put("pins", Archive.numbers(in))
            .put("tangentFrom", CheckpointBlock.of(Archive.state(in)))
            .put("tangentAt", Archive.numbers(in)));
    tracer.put("effort", effort(in));
    scaling.put("magnified", isFormatOne ? new double[0] : Archive.numbers(in));
    if (isFormatOne) {
      return;
    }
    CheckpointBlock stability =
        named(in, "isKept isLostAtLimit wasStable gained criticalPoints points hasLost");
    tracer.put(
        "stability", stability.flag("hasLost") ? stability.put("lost", point(in)) : stability);
    // The number of pins and the eigenvalues at each point, again without their modes.
    in.readInt();
    for (int k = 0; k < points.size(); k++) {
      Archive.numbers(in);
    }
    tracer.put("plasticLimits", named(in, "load motion"));
  }

  private static CheckpointBlock ends(DataInput in) throws IOException {
    CheckpointBlock ends = new CheckpointBlock().put("criticalPoints", in.readInt());
    List<CheckpointBlock> crossings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      crossings.add(new CheckpointBlock().put("target", in.readUTF()).put("count", in.readInt()));
    }
    return ends.put("crossings", crossings);
  }

  /** Reads the block of an {@link EffortSum}. */
  public static CheckpointBlock effort(DataInput in) throws IOException {
    return named(
        in,
        "steps restarts iterations evaluations factorizations assemblySeconds factorizationSeconds"
            + " solveSeconds");
  }

  /** Reads the block of a {@link ConvergedPoint}. */
  public static CheckpointBlock point(DataInput in) throws IOException {
    return CheckpointBlock.of(Archive.state(in))
        .put("direction", Archive.numbers(in))
        .put("unstableModes", in.readInt())
        .put("logDeterminant", in.readDouble())
        .put("iterations", 0);
  }

  /** Reads a row of numbers, and names them in order. Those that a shorter row lacks are 0. */
  public static CheckpointBlock named(DataInput in, String names) throws IOException {
    String[] each = names.split(" ", -1);
    double[] row = Arrays.copyOf(Archive.numbers(in), each.length);
    CheckpointBlock block = new CheckpointBlock();
    for (int k = 0; k < each.length; k++) {
      block.put(each[k], row[k]);
    }
    return block;
  }
}
