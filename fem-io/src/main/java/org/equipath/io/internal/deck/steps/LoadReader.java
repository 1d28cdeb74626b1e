package org.equipath.io.internal.deck.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.io.internal.deck.mesh.Catalog;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Numbers;
import org.equipath.io.internal.text.Spelling;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;
import org.equipath.path.internal.Warnings;
import org.equipath.problem.internal.Vectors;

/** Reads *CLOAD, *DLOAD and *DSLOAD. Within a step, equal loads add up. */
public record LoadReader(DeckMesh mesh, NodeDofs dofs, Surfaces surfaces) {

  private record FaceLoad(String keyword, Surfaces.Face face) implements Load {
    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      Element unit = face.unitLoad();
      builder.followerLoad(
          largeDisplacements ? unit : unit.linearized(),
          face.sign() * constant,
          face.sign() * rate,
          face.nodes());
    }
  }

  /** A force for each unit of undeformed volume, or under the labels PX to PZ, of length. */
  private record BodyLoad(String label, DeckMesh mesh, DeckMesh.Member member, Field field)
      implements Load {
    @Override
    public String keyword() {
      return "DLOAD";
    }

    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      double[] shares = Integration.of(member.shape(), 3).nodalMeasures(mesh.coordinates(member.nodes));
      double factor =
          label.startsWith("P") ? 1 : requireNonNull(member.section).volumeFactor(member.shape());
      for (int a = 0; a < shares.length; a++) {
        builder
            .preload(member.nodes[a], field, constant * factor * shares[a])
            .load(member.nodes[a], field, rate * factor * shares[a]);
      }
    }
  }

  public static boolean knowsLabel(Block block, String label) {
    return label.matches(block.is("DSLOAD") ? "P" : "P[1-6]?|GRAV|[BP][XYZ]");
  }

  void read(Block block, StepDefinition step) {
    BiConsumer<Load, Double> add =
        (load, magnitude) -> step.loads.merge(load, magnitude, Double::sum);
    boolean loadsBeams = false;
    for (DataLine line : block.lines()) {
      double magnitude = line.number(2, "the magnitude");
      String label = Spelling.squeezed(line.text(1));
      if (block.is("CLOAD")) {
        concentrated(line, magnitude).forEach(load -> add.accept(load, magnitude));
      } else if (label.matches("P\\d?")) {
        List<Surfaces.Face> faces = faces(block, line, label);
        faces.forEach(face -> add.accept(new FaceLoad(block.keyword, face), magnitude));
        loadsBeams |= faces.stream().anyMatch(face -> face.member().element instanceof SpaceBeam);
      } else {
        bodyLoads(line, label, magnitude, add);
      }
    }
    if (loadsBeams) {
      Warnings.warn(
          "{}: P1 and P2 on a beam are forces per length, as in Abaqus. In CalculiX they are"
              + " pressures.",
          block.place);
    }
  }

  private List<Load> concentrated(DataLine line, double magnitude) {
    int number = line.atMost(3, "node or set, DOF, magnitude").integer(1, "the DOF", 1, 6);
    List<Load> loads = new ArrayList<>();
    for (int node : nonEmpty(mesh.nodes, line)) {
      LocalDof dof = dofs.local(node, number);
      if (magnitude != 0) {
        dof.terms().keySet().forEach(global -> dofs.require(global, line.place()));
      }
      loads.add(new Load.Concentrated("CLOAD", dof));
    }
    return loads;
  }

  private List<Surfaces.Face> faces(Block block, DataLine line, String label) {
    line.atMost(3, "where, load type, magnitude");
    if (block.is("DSLOAD")
        || (label.equals("P")
            && !mesh.elements.hasSet(line.text(0))
            && Double.isNaN(Numbers.parse(line.text(0))))) {
      return surfaces.named(line.text(0), line.place());
    }
    return Arrays.stream(nonEmpty(mesh.elements, line))
        .mapToObj(mesh::member)
        .map(
            member ->
                member.element == null && label.equals("P")
                    ? surfaces.under(member, line.place())
                    : surfaces.labelled(member, label, "P", line.place()))
        .toList();
  }

  private void bodyLoads(
      DataLine line, String label, double magnitude, BiConsumer<Load, Double> add) {
    boolean gravity = label.equals("GRAV");
    double[] direction =
        line.atMost(gravity ? 6 : 3, "elements, load type, magnitude and for GRAV a direction")
            .vector(3);
    if (!gravity) {
      direction[label.charAt(1) - 'X'] = 1;
    }
    double length = Vectors.norm(direction);
    if (length == 0) {
      throw line.error("gravity needs a direction in fields 4 to 6");
    }
    List<DeckMesh.Member> members =
        gravity && !line.has(0)
            ? mesh.members
            : Arrays.stream(nonEmpty(mesh.elements, line)).mapToObj(mesh::member).toList();
    List<DeckMesh.Member> massive =
        members.stream()
            .filter(
                member -> member.section != null && member.section.volumeFactor(member.shape()) > 0)
            .toList();
    if (massive.isEmpty()) {
      throw line.error("none of these elements has a volume for the load to act on");
    }
    for (DeckMesh.Member member : massive) {
      if (label.startsWith("P") && !member.isBeam()) {
        throw line.error(
            label + " acts on beams, and element " + mesh.elements.name(member.id) + " is none");
      }
      double density = gravity ? density(member, line) : 1;
      for (int axis = 0; axis < 3; axis++) {
        if (direction[axis] != 0) {
          dofs.require(new Dof(member.nodes[0], Field.STANDARD.get(axis)), line.place());
        }
        // All three, so that a later step with another direction replaces this one whole.
        add.accept(
            new BodyLoad(label, mesh, member, Field.STANDARD.get(axis)),
            density * magnitude * direction[axis] / length);
      }
    }
  }

  private double density(DeckMesh.Member member, DataLine line) {
    return requireNonNull(member.section)
        .density()
        .orElseThrow(
            () ->
                line.error(
                    "gravity acts on element "
                        + mesh.elements.name(member.id)
                        + ", whose material has no *DENSITY"));
  }

  public static int[] nonEmpty(Catalog catalog, DataLine line) {
    int[] members = catalog.resolve("", line.text(0), line.place());
    if (members.length == 0) {
      throw line.error("the set " + line.text(0) + " is empty");
    }
    return members;
  }
}
