package org.equipath.io.internal.results;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipath.problem.State;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.hipparchus.util.MathArrays;

/**
 * Turns a checkpoint of format 1 or 2, whose values stand in a fixed order, into the blocks of the
 * present format. Format 1 ends each of its parts earlier, and what it lacks is taken as zero.
 */
final class OldCheckpoint {
  private static final List<String> CRITICAL_KINDS = List.of("LIMIT", "BIFURCATION");
  private static final List<String> BRANCH_KINDS =
      List.of("ASYMMETRIC", "STABLE_SYMMETRIC", "UNSTABLE_SYMMETRIC");

  private static final String EFFORT =
      "steps restarts iterations evaluations factorizations assemblySeconds factorizationSeconds"
          + " solveSeconds";

  private interface Item {
    CheckpointBlock read(int index) throws IOException;
  }

  private final DataInputStream in;

  private OldCheckpoint(byte[] part) {
    in = new DataInputStream(new ByteArrayInputStream(part));
  }

  static CheckpointBlock read(byte[] body) throws IOException {
    return new OldCheckpoint(body).root();
  }

  private CheckpointBlock root() throws IOException {
    CheckpointBlock root = new CheckpointBlock().put("model", in.readUTF());
    String[] settings = new String(bytes(), StandardCharsets.UTF_8).split(", monitors ", 2);
    OldCheckpoint results = new OldCheckpoint(bytes());
    byte[] tracer = bytes();
    root.put("finished", list(in.readInt(), k -> finishedStage()));
    CheckpointBlock files = named(numbersOr(5), "dat frd frdSets frdBlocks");
    root.put("files", files.put("path", (double) results.in.readLong()));
    root.put("summary", results.summary())
        .put("settings", settings[0])
        .put("monitors", settings[1]);
    if (tracer.length == 0) {
      return root;
    }
    CheckpointBlock stage = new CheckpointBlock().put("tracer", new OldCheckpoint(tracer).tracer());
    return root.put(
        "stage", results.in.available() > 0 ? stage.put("diagram", results.diagram()) : stage);
  }

  private CheckpointBlock tracer() throws IOException {
    CheckpointBlock tracer = new CheckpointBlock();
    // Format 1 has only the first four of these counts.
    double[] counts = numbers();
    boolean isFormatOne = counts.length == 4;
    counts = Arrays.copyOf(counts, 6);
    tracer.put("published", counts[0]).put("isClosed", counts[3]);
    tracer.put("branch", new CheckpointBlock().put("bifurcations", counts[1]));
    tracer.put(
        "closedLoop", new CheckpointBlock().put("isBifurcation", counts[2]).put("anchor", point()));
    CheckpointBlock scaling = row("displacement load largestLoad farthest");
    CheckpointBlock stepper =
        row("count length previousLength firstLength openingLoad previousAccepted renewingSteps");
    List<CheckpointBlock> points = list(stepper.number("count"), k -> point());
    tracer.put("scaling", scaling).put("stepper", stepper.put("points", points));
    if (isFormatOne) {
      // Eigenvalues without their modes are of no use.
      numbers();
    }
    tracer.put("ends", ends());
    tracer.put(
        "state",
        new CheckpointBlock()
            .put("spuriousModes", counts[4])
            .put("hasCorners", counts[5])
            .put("pins", numbers())
            .put("tangentFrom", state())
            .put("tangentAt", numbers()));
    tracer.put("effort", row(EFFORT));
    scaling.put("magnified", isFormatOne ? new double[0] : numbers());
    if (isFormatOne) {
      return tracer;
    }
    CheckpointBlock stability =
        row("isKept isLostAtLimit wasStable gained criticalPoints points hasLost");
    tracer.put("stability", stability.flag("hasLost") ? stability.put("lost", point()) : stability);
    // The number of pins and the eigenvalues at each point, again without their modes.
    in.readInt();
    for (int k = 0; k < points.size(); k++) {
      numbers();
    }
    return tracer.put("plasticLimits", row("load motion"));
  }

  private CheckpointBlock ends() throws IOException {
    CheckpointBlock ends = new CheckpointBlock().put("criticalPoints", in.readInt());
    Item crossing =
        k -> new CheckpointBlock().put("target", in.readUTF()).put("count", in.readInt());
    return ends.put("crossings", list(in.readInt(), crossing));
  }

  private CheckpointBlock point() throws IOException {
    return state()
        .put("direction", numbers())
        .put("unstableModes", in.readInt())
        .put("logDeterminant", in.readDouble())
        .put("iterations", 0);
  }

  private CheckpointBlock state() throws IOException {
    return CheckpointBlock.of(new State(numbers(), in.readDouble(), numbers()));
  }

  /** A static stage has its last state, and a buckling step has a state for each mode. */
  private CheckpointBlock finishedStage() throws IOException {
    List<CheckpointBlock> states = list(in.readInt(), k -> state());
    List<double[]> modes = states.stream().map(state -> state.numbers("unknowns")).toList();
    CheckpointBlock last = states.isEmpty() ? new CheckpointBlock() : states.get(0);
    return last.put("modes", CheckpointBlock.ofRows(modes));
  }

  private CheckpointBlock summary() throws IOException {

    CheckpointBlock summary =
        new CheckpointBlock()
            .put("points", in.readInt())
            .put("bucklingFactors", numbers())
            .put("efforts", list(in.readInt(), k -> row(EFFORT)))
            .put("criticalPoints", list(in.readInt(), k -> criticalPoint()));
    double[] counts = numbersOr(3);
    summary
        .put("unstableModes", counts[0])
        .put("jumps", list(counts[1], k -> row("step point loadFactor")))
        .put("warnings", list(counts[2], k -> new CheckpointBlock().put("text", in.readUTF())));
    double[] criteria = numbersOr(2);
    List<CheckpointBlock> plies =
        list(criteria[0], k -> ply("step loadFactor element").put("value", 1));
    plies.addAll(list(criteria[1], k -> ply("step loadFactor value").put("element", 0)));
    double[] last = numbersOr(2);
    CheckpointBlock milestones = named(numbersOr(0), "peakPoint peakLoad peakMotion peakForce");
    double[] firstYield = numbersOr(0);
    if (firstYield.length > 0) {
      milestones.put("yieldStep", firstYield[0]).put("yieldLoad", firstYield[1]);
    }
    milestones.put("linearSteps", numbersOr(0));
    return summary
        .put("plies", plies)
        .put("step", last[0])
        .put("firstOfStep", last[1])
        .put("milestones", milestones);
  }

  /**
   * Its numbers are the step, the point, the load factor, the multiplicity and the monitors' count.
   */
  private CheckpointBlock criticalPoint() throws IOException {
    double[] head = numbers();
    CheckpointBlock point = new CheckpointBlock().put("kind", in.readUTF());
    double[] columns = Arrays.copyOf(Arrays.copyOf(head, 3), 5 + (int) head[4]);
    for (int k = 5; k < columns.length; k++) {
      in.readUTF();
      columns[k] = in.readDouble();
    }
    return point.put("multiplicity", head[3]).put("columns", columns);
  }

  private CheckpointBlock ply(String names) throws IOException {
    String criterion = in.readUTF();
    return row(names).put("criterion", criterion);
  }

  private CheckpointBlock diagram() throws IOException {
    CheckpointBlock diagram = new CheckpointBlock().put("explorer", explorer());
    double[] counts = numbers();
    return diagram
        .put("branches", list(counts[0], k -> branch(k + 1)))
        .put("bifurcations", list(counts[1], k -> bifurcation()));
  }

  private CheckpointBlock explorer() throws IOException {
    CheckpointBlock head =
        row("visited leftOut loadRange motion onPath onBranches branches lowestLoad highestLoad");
    head.put("curve", rows(in.readInt()))
        .put("bifurcations", list(head.number("onPath"), k -> fork()));
    return new CheckpointBlock()
        .put("visited", head.number("visited"))
        .put("leftOut", head.number("leftOut"))
        .put("path", head)
        .put("bifurcations", list(head.number("onBranches"), k -> fork()))
        .put("curves", list(head.number("branches"), k -> rows(in.readInt())));
  }

  /** Reads a bifurcation as the explorer keeps it, with its state and its modes. */
  private CheckpointBlock fork() throws IOException {
    CheckpointBlock fork = row("branch depth index loadRange multiplicity iterations");
    return fork.put("point", point().put("iterations", fork.number("iterations")))
        .put("pins", numbers())
        .put("modes", rows(fork.integer("multiplicity")));
  }

  private CheckpointBlock rows(int count) throws IOException {
    return new CheckpointBlock()
        .put("rows", list(count, k -> new CheckpointBlock().put("row", numbers())));
  }

  /** A row has its step, load factor, iterations, unstable modes, kind and multiplicity. */
  private CheckpointBlock branch(int number) throws IOException {
    CheckpointBlock branch = row("parent isFamily count").put("ending", in.readUTF());
    // The names of the monitors are those of the path.
    in.readUTF();
    List<CheckpointBlock> rows =
        list(
            branch.number("count"),
            k -> {
              double[] row = numbers();
              double[] head = {row[0], k, row[1], row[2], row[3]};
              return new CheckpointBlock()
                  .put("columns", MathArrays.concatenate(head, numbers()))
                  .put("kind", CRITICAL_KINDS.get((int) row[4]))
                  .put("multiplicity", row[5]);
            });
    List<CheckpointBlock> critical = rows.stream().filter(row -> row.flag("multiplicity")).toList();
    return branch.put("number", number).put("rows", rows).put("criticalPoints", critical);
  }

  private CheckpointBlock bifurcation() throws IOException {
    CheckpointBlock at = row("branch loadFactor multiplicity departures");
    double[] koiter = numbers();
    return koiter.length == 0
        ? at
        : at.put("kind", BRANCH_KINDS.get((int) koiter[0]))
            .put("slope", koiter[1])
            .put("curvature", koiter[2]);
  }

  /** Reads a row of numbers, and names them in order. Those that a shorter row lacks are 0. */
  private CheckpointBlock row(String names) throws IOException {
    return named(Arrays.copyOf(numbers(), names.split(" ", -1).length), names);
  }

  /** Gives the first values the names, which are separated by spaces. */
  private static CheckpointBlock named(double[] values, String names) {
    CheckpointBlock block = new CheckpointBlock();
    List<String> each = List.of(names.split(" ", -1));
    for (int k = 0; k < Math.min(values.length, each.size()); k++) {
      block.put(each.get(k), values[k]);
    }
    return block;
  }

  private static List<CheckpointBlock> list(double count, Item item) throws IOException {
    List<CheckpointBlock> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(item.read(items.size()));
    }
    return items;
  }

  private byte[] bytes() throws IOException {
    return in.readNBytes(in.readInt());
  }

  private double[] numbers() throws IOException {
    return CheckpointBlock.readNumbers(in);
  }

  /** Returns so many zeros where a checkpoint of format 1 has ended. */
  private double[] numbersOr(int zeros) throws IOException {
    return in.available() > 0 ? numbers() : new double[zeros];
  }
}
