package org.equipath.io.internal.deck.steps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Limits;
import org.equipath.model.Dof;

/** Reads *STATIC and *BUCKLE. */
record ProcedureReader(NodeDofs dofs, boolean isCalculix) {
  void read(Block stepBlock, StepDefinition step) {
    List<Block> procedures =
        stepBlock.options.stream().filter(block -> block.is("STATIC", "BUCKLE")).toList();
    if (procedures.size() != 1) {
      throw stepBlock.error("a step needs one *STATIC or *BUCKLE, but has " + procedures.size());
    }
    Block block = procedures.get(0);
    if (block.is("BUCKLE")) {
      step.kind = StepDefinition.Kind.BUCKLE;
      buckle(block, step);
      return;
    }
    if (stepBlock.has("PERTURBATION")) {
      throw stepBlock.error("PERTURBATION is supported with *BUCKLE only");
    }
    step.isStabilized = block.has("STABILIZE");
    DataLine line = block.onlyLine();
    double period = period(block);
    step.firstIncrement =
        positive(line, 0, "the first increment").stream().map(time -> time / period).findFirst();
    positive(line, 2, "the smallest increment");
    step.largestIncrement =
        block.has("DIRECT")
            ? step.firstIncrement
            : positive(line, 3, "the largest increment").stream()
                .map(time -> time / period)
                .findFirst();
    if (block.has("RIKS")) {
      riks(stepBlock, line, step);
    } else {
      // CalculiX has a fifth field, for fluids.
      line.atMost(isCalculix ? 5 : 4, "first increment, period, smallest and largest increment");
      step.finalLoad = OptionalDouble.of(1);
    }
  }

  static double period(Block block) {
    return positive(block.onlyLine(), 1, "the period").orElse(1);
  }

  private void riks(Block stepBlock, DataLine line, StepDefinition step) {
    line.atMost(
        8,
        "first increment, period, smallest and largest increment, final load factor, node, DOF,"
            + " final displacement");
    step.kind = StepDefinition.Kind.RIKS;
    step.finalLoad = line.optional(4).stream().filter(load -> load != 0).findFirst();
    if (line.optional(7).orElse(0) != 0) {
      Dof dof = dofs.watched(line.text(5), line.integer(6, "the DOF", 1, 6), line.place());
      if (!dofs.local(dof.node(), line.integer(6, "the DOF")).terms().equals(Map.of(dof, 1.0))) {
        throw line.error("a final displacement along the axes of a *TRANSFORM is not supported");
      }
      step.finalDisplacement =
          Optional.of(
              new StepDefinition.DisplacementEnd(dof, line.number(7, "the final displacement")));
    }
    if (stepBlock.has("INC")) {
      step.incrementCount =
          OptionalInt.of(stepBlock.value("INC").integer(0, "INC", 1, Integer.MAX_VALUE));
    }
  }

  /** The other fields tune the eigenvalue solvers of Abaqus and CalculiX. */
  private static void buckle(Block block, StepDefinition step) {
    DataLine line = block.onlyLine();
    step.bucklingModes = line.integer(0, "the number of buckling modes", 1, Limits.BUCKLING_MODES);
    if (block.choice("EIGENSOLVER", "").equals("LANCZOS") && line.optional(1).orElse(0) != 0) {
      throw line.error("a lowest eigenvalue of interest is not supported");
    }
  }

  /** As in Abaqus, zero asks for the default. */
  private static OptionalDouble positive(DataLine line, int field, String meaning) {
    if (line.optional(field).orElse(0) < 0) {
      throw line.error(meaning + " must not be negative");
    }
    return line.optional(field).stream().filter(value -> value > 0).findFirst();
  }
}
