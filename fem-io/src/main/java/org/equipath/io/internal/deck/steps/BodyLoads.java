package org.equipath.io.internal.deck.steps;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.elements.internal.beam.CubicBeam;
import org.equipath.elements.internal.beam.InPlane;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.elements.internal.load.Centrifugal;
import org.equipath.elements.internal.load.TurningLoad;
import org.equipath.elements.internal.shell.ShellElement;
import org.equipath.elements.internal.solid.DisplacementSolid;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.text.DataLine;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.SpanLoad;
import org.equipath.problem.internal.Vectors;

/**
 * Reads the loads on the volume of elements, and those on the length of beams in a fixed direction.
 */
record BodyLoads(DeckMesh mesh, NodeDofs dofs) {
  /**
   * A force for each unit of undeformed volume, or of length. It acts at the centre of the section.
   */
  private record Weight(String label, DeckMesh mesh, DeckMesh.Member member, List<Double> direction)
      implements Load {
    @Override
    public String keyword() {
      return "DLOAD";
    }

    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      double[] x = mesh.coordinates(member.nodes);
      double[] shares = member.rule().nodalMeasures(x);
      double factor =
          label.startsWith("P") ? 1 : requireNonNull(member.section).volumeFactor(member);
      double[] unit = numbers(direction);
      double[][] offsets = offsets(x);
      for (int a = 0; a < shares.length; a++) {
        double[] force = Vectors.scaled(factor * shares[a], unit);
        for (int i = 0; i < 3; i++) {
          if (force[i] != 0) {
            builder
                .preload(member.nodes[a], Field.STANDARD.get(i), constant * force[i])
                .load(member.nodes[a], Field.STANDARD.get(i), rate * force[i]);
          }
        }
        double[] arm = offsets[a];
        if (member.isBeam()) {
          Definition.of(builder)
              .addSpanLoad(
                  member.id,
                  new SpanLoad(a, force, arm, new double[3], new Magnitude(constant, rate)));
        }
        if (Vectors.norm(arm) > 0 && Vectors.norm(arm) > 1e-12 * TangentDerivative.size(x)) {
          new Load.Follower(
                  keyword(),
                  TurningLoad.onArm(member.motion(), arm, force),
                  List.of(member.nodes[a]))
              .apply(builder, constant, rate, largeDisplacements);
        }
      }
    }

    /**
     * Returns the way from each node to where its share acts. A cubic beam also gets its end
     * moments q L² / 12.
     */
    private double[][] offsets(double[] x) {
      Element element = member.element instanceof InPlane plane ? plane.beam() : member.element;
      double[][] arms =
          label.startsWith("P")
              ? new double[member.nodes.length][3]
              : element instanceof SpaceBeam beam
                  ? beam.offsets(x)
                  : element instanceof ShellElement shell
                      ? shell.offsets(x)
                      : new double[member.nodes.length][3];
      return element instanceof CubicBeam
          ? IntStream.range(0, 2)
              .mapToObj(
                  a ->
                      Vectors.plus(
                          arms[a],
                          (1 - 2 * a) / 6.0,
                          Vectors.minus(Arrays.copyOfRange(x, 3, 6), x)))
              .toArray(double[][]::new)
          : arms;
    }
  }

  /** The load of a unit ρω² about the axis through a point along a direction. */
  private record Spin(DeckMesh.Member member, List<Double> point, List<Double> direction)
      implements Load {
    @Override
    public String keyword() {
      return "DLOAD";
    }

    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      // Both programs take the rule of the stiffness, which matters on a coarse mesh.
      builder.followerLoad(
          new Centrifugal(
              member.element instanceof DisplacementSolid solid
                  ? solid.integration()
                  : member.rule(),
              member.motion().contains(Field.U3) ? 3 : 2,
              requireNonNull(member.section).volumeFactor(member),
              numbers(point),
              numbers(direction),
              largeDisplacements),
          constant,
          rate,
          member.nodes);
    }
  }

  static boolean knows(String label) {
    return label.matches("GRAV|MAG|CENT(RIF)?|[BP][XYZ]|BR");
  }

  static double[] numbers(List<Double> list) {
    return list.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static List<Double> list(double[] numbers) {
    return Arrays.stream(numbers).map(value -> value + 0.0).boxed().toList();
  }

  void read(DataLine line, String label, ObjDoubleConsumer<Load> add, IntConsumer loaded) {
    boolean isMagnetic = label.equals("MAG");
    boolean spins = label.startsWith("CENT");
    boolean needsDensity = label.equals("GRAV") || label.equals("CENTRIF");
    line.atMost(
        spins ? 9 : needsDensity || isMagnetic ? 6 : 3,
        "elements, load type, magnitude, for CENTRIF a point, and for that, GRAV or MAG a"
            + " direction");
    List<DeckMesh.Member> members =
        (needsDensity || isMagnetic) && !line.has(0)
            ? mesh.members
            : Arrays.stream(LoadReader.nonEmpty(mesh.elements, line))
                .mapToObj(mesh::member)
                .toList();
    List<DeckMesh.Member> massive =
        members.stream()
            .filter(
                member ->
                    member.section != null
                        && member.section.volumeFactor(member) > 0
                        && (!isMagnetic || member.section.magnetization().isPresent()))
            .toList();
    if (massive.isEmpty()) {
      throw line.error(
          "none of these elements has a "
              + (isMagnetic ? "*MAGNETIZATION" : "volume")
              + " for the load to act on");
    }
    List<Double> direction = list(direction(line, label, massive.get(0).isRing()));
    for (DeckMesh.Member member : massive) {
      if (label.startsWith("P") && !member.isBeam()) {
        throw line.error(
            label + " acts on beams, and element " + mesh.elements.name(member.id) + " is none");
      }
      for (int axis = 0; axis < 3 && !spins; axis++) {
        if (direction.get(axis) != 0) {
          dofs.require(new Dof(member.nodes[0], Field.STANDARD.get(axis)), line.place());
        }
      }
      if (isMagnetic
          && (member.isRing()
              ? direction.get(0) != 0
              : new MagneticLoad(mesh, member, direction).lacksRotations())) {
        throw line.error(
            member.isRing()
                ? "a uniform field on a ring must run along its axis"
                : "element "
                    + mesh.elements.name(member.id)
                    + " has no rotations, so it cannot be magnetized across itself");
      }
      add.accept(
          spins
              ? new Spin(member, list(line.vector(3)), direction)
              : isMagnetic
                  ? new MagneticLoad(mesh, member, direction)
                  : new Weight(label, mesh, member, direction),
          (needsDensity ? density(member, line) : 1) * line.optional(2).orElse(0));
      loaded.accept(member.nodes[0]);
    }
  }

  /** In a ring, R is x and Z is y. */
  private static double[] direction(DataLine line, String label, boolean isRing) {
    if (label.startsWith("CENT")) {
      return isRing && line.size() <= 3
          ? new double[] {0, 1, 0}
          : Axes.direction(
              line.vector(6), line.place(), "the axis needs a direction in fields 7 to 9");
    }
    if (label.matches("GRAV|MAG")) {
      return Axes.direction(
          line.vector(3),
          line.place(),
          (label.equals("MAG") ? "the field" : "gravity") + " needs a direction in fields 4 to 6");
    }
    double[] axis = new double[3];
    axis[label.equals("BR") ? 0 : isRing && label.equals("BZ") ? 1 : label.charAt(1) - 'X'] = 1;
    return axis;
  }

  private double density(DeckMesh.Member member, DataLine line) {
    return requireNonNull(member.section)
        .density()
        .orElseThrow(
            () ->
                line.error(
                    (line.size() > 6 ? "a centrifugal load" : "gravity")
                        + " acts on element "
                        + mesh.elements.name(member.id)
                        + ", whose material has no *DENSITY"));
  }
}
