package org.equipath.io.internal.deck.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.element.Field;
import org.equipath.element.internal.NumberedFields;
import org.equipath.elements.internal.load.TurningLoad;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.Catalog;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Reads *CLOAD, and hands the lines of *DLOAD and *DSLOAD to the readers of their types. */
public record LoadReader(
    DeckMesh mesh, NodeDofs dofs, Reading reading, SideLoads sides, LoadHistory history) {
  /** A force or moment that turns with its node. */
  private record Turning(LocalDof dof, List<Field> fields) implements Load {
    @Override
    public String keyword() {
      return "CLOAD";
    }

    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      double[] six = new double[6];
      dof.terms().forEach((global, share) -> six[Field.STANDARD.indexOf(global.field())] = share);
      new Load.Follower(
              keyword(),
              TurningLoad.follower(fields, Arrays.copyOf(six, 3), Arrays.copyOfRange(six, 3, 6)),
              List.of(dof.terms().keySet().iterator().next().node()))
          .apply(builder, constant, rate, largeDisplacements);
    }

    @Override
    public Map<Dof, Double> forces() {
      return dof.terms();
    }
  }

  public static boolean knowsLabel(Block block, String label) {
    return SideLoads.knows(label) || (block.is("DLOAD") && BodyLoads.knows(label));
  }

  /** Takes which DOFs are held, and what is told of each node that gets a load. */
  void read(Block block, StepDraft step, Predicate<LocalDof> isHeld, IntConsumer loaded) {
    for (DataLine line : block.lines()) {
      double magnitude = line.optional(2).orElse(0);
      if (!line.has(2)) {
        Warnings.warn("{}: the magnitude in field 3 is blank, so this load is zero.", line.place());
      }
      String label = Spelling.squeezed(line.text(1));
      boolean isBody = !block.is("CLOAD") && BodyLoads.knows(label);
      ObjDoubleConsumer<Load> add = history.of(block, line, !isBody, step);
      IntConsumer told = magnitude == 0 ? node -> {} : loaded;
      if (block.is("CLOAD")) {
        concentrated(block, line, add, isHeld, told);
      } else if (isBody) {
        new BodyLoads(mesh, dofs).read(line, label, add, told);
      } else {
        sides.read(block, history.keyword(block), line, add, told);
      }
    }
  }

  private void concentrated(
      Block block,
      DataLine line,
      ObjDoubleConsumer<Load> add,
      Predicate<LocalDof> isHeld,
      IntConsumer loaded) {
    int number =
        line.atMost(3, "node or set, DOF, magnitude")
            .integer(1, "the DOF", 1, NumberedFields.MOTION.size());
    double magnitude = line.optional(2).orElse(0);
    int[] repeats = mesh.nodes.repeats(line.text(0), line.place());
    boolean countsRepeats =
        repeats.length > 0 && reading.isCalculix(Rule.REPEATED_NODE, line.place());
    if (countsRepeats) {
      Warnings.warn(
          "{}: the set lists node {} more than once. As in CalculiX, it is loaded each time.",
          line.place(),
          mesh.nodes.name(repeats[0]));
    }
    List<Integer> held = new ArrayList<>();
    for (int node :
        IntStream.concat(
                Arrays.stream(nonEmpty(mesh.nodes, line)),
                Arrays.stream(countsRepeats ? repeats : new int[0]))
            .toArray()) {
      LocalDof dof = dofs.local(node, number);
      if (magnitude != 0) {
        dof.terms().keySet().forEach(global -> dofs.require(global, line.place()));
      }
      if (magnitude != 0 && isHeld.test(dof)) {
        held.add(node);
      }
      if (block.has("FOLLOWER") && !dofs.hasRotations(node)) {
        throw line.error(
            "node " + mesh.nodes.name(node) + " has no rotations for a FOLLOWER load to turn with");
      }
      add.accept(
          block.has("FOLLOWER") && number <= 6
              ? new Turning(dof, dofs.fields(node))
              : new Load.Concentrated("CLOAD", dof),
          magnitude);
      loaded.accept(node);
    }
    if (!held.isEmpty()) {
      Warnings.warn(
          "{}: DOF {} is held at {} of these nodes, such as {}. The load goes straight into the"
              + " support there.",
          line.place(),
          number,
          held.size(),
          mesh.nodes.name(held.get(0)));
    }
  }

  public static int[] nonEmpty(Catalog catalog, DataLine line) {
    int[] members = catalog.resolve("", line.text(0), line.place());
    if (members.length == 0) {
      throw line.error("the set " + line.text(0) + " is empty");
    }
    return members;
  }
}
