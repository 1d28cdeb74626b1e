package org.equipath.io.internal.deck.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Pattern;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.beam.BeamSections;
import org.equipath.elements.internal.beam.CubicBeam;
import org.equipath.elements.internal.beam.InPlane;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.elements.internal.kinematics.StructuralElement;
import org.equipath.elements.internal.load.FacePressure;
import org.equipath.elements.internal.load.SideLoad;
import org.equipath.elements.internal.load.TurningLoad;
import org.equipath.elements.internal.section.CrossSections;
import org.equipath.elements.internal.shell.Membrane;
import org.equipath.elements.internal.structure.properties.Traction;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.Face;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.properties.DeckSection;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;
import org.equipath.model.ModelBuilder;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.SpanLoad;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Reads pressures and tractions: on faces, on edges, and across beams. */
final class SideLoads {
  private static final Map<String, Traction.Kind> KINDS =
      Map.of(
          "P",
          Traction.Kind.PRESSURE,
          "HP",
          Traction.Kind.HYDROSTATIC,
          "TRVEC",
          Traction.Kind.TRACTION,
          "TRSHR",
          Traction.Kind.SHEAR,
          "EDNOR",
          Traction.Kind.PRESSURE,
          "EDLD",
          Traction.Kind.TRACTION,
          "EDSHR",
          Traction.Kind.ALONG,
          "EDTRA",
          Traction.Kind.TRANSVERSE,
          "EDMOM",
          Traction.Kind.MOMENT);
  private static final Pattern LABEL = Pattern.compile("([A-Z]+)([1-6]?)");

  /**
   * A load on a side. That on a shell is along its normal, and that on a beam along the axis of the
   * face's number.
   */
  record OnFace(String keyword, Face face, Traction traction, DeckMesh mesh) implements Load {
    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      DeckMesh.Member member = face.member();
      boolean isPlain =
          traction.kind() == Traction.Kind.PRESSURE
              && traction.stretches()
              && !member.isRing()
              && !(member.isShell() && face.isEdge());
      double thickness =
          face.isEdge() && !member.isShell()
              ? requireNonNull(member.section).volumeFactor(member)
              : 1;
      Element unit =
          member.element instanceof SpaceBeam beam
              ? beam.lineLoad(face.number())
              : isPlain
                  ? new FacePressure(face.shape(), thickness)
                  : new SideLoad(
                      face.isEdge() ? member.shape() : face.shape(),
                      face.isEdge() ? face.number() : 0,
                      member.motion().contains(Field.U3) ? 3 : 2,
                      thickness,
                      member.isRing(),
                      traction);
      builder.followerLoad(
          largeDisplacements ? unit : unit.linearized(),
          constant,
          rate,
          face.isEdge() && !isPlain ? member.nodes : face.nodes());
      if ((member.element instanceof InPlane plane ? plane.beam() : member.element)
          instanceof CubicBeam beam) {
        // The end moments q L² / 12.
        double[] x = mesh.coordinates(member.nodes);
        double[][][] triads = beam.triads(x);
        for (int a = 0; a < 2; a++) {
          double[] moment =
              Vectors.scaled(
                  (1 - 2 * a) * Math.pow(Geometry.length(x), 2) / 12,
                  Rotation.cross(triads[2][a], triads[face.number() - 1][a]));
          Definition.of(builder)
              .addSpanLoad(
                  member.id,
                  new SpanLoad(
                      a, new double[3], new double[3], moment, new Magnitude(constant, rate)));
          new Load.Follower(
                  keyword,
                  TurningLoad.follower(member.motion(), new double[3], moment),
                  List.of(member.nodes[a]))
              .apply(builder, constant, rate, largeDisplacements);
        }
      }
    }
  }

  private final DeckMesh mesh;
  private final Surfaces surfaces;
  private final Reading reading;

  SideLoads(DeckMesh mesh, Surfaces surfaces, Reading reading) {
    this.mesh = mesh;
    this.surfaces = surfaces;
    this.reading = reading;
  }

  static boolean knows(String label) {
    return LABEL.matcher(label).matches() && KINDS.containsKey(label.replaceAll("\\d", ""));
  }

  void read(
      Block block, String keyword, DataLine line, ObjDoubleConsumer<Load> add, IntConsumer loaded) {
    String label = Spelling.squeezed(line.text(1));
    String type = label.replaceAll("\\d", "");
    Traction traction = traction(block, line, requireNonNull(KINDS.get(type)));
    boolean isNormal = type.endsWith("P");
    List<Face> faces =
        faces(block, line, type, label.equals(type) ? 0 : label.charAt(type.length()) - '0');
    for (Face face : faces) {
      DeckMesh.Member member = face.member();
      boolean isSide = member.isShell() && !face.isEdge();
      if ((type.startsWith("ED") && !(member.isShell() && face.isEdge()))
          || (isSide && isNormal && face.number() == 0)) {
        throw line.error(
            type
                + (isNormal
                    ? " needs the side of a shell, SPOS or SNEG,"
                    : " acts on the edge of a shell,")
                + " and none is given for element "
                + mesh.elements.name(member.id));
      }
      double factor =
          member.isBeam() ? onBeam(face, line) : isSide && isNormal && face.number() == 2 ? -1 : 1;
      Face loadedFace =
          isSide
              ? new Face(member, 1, false)
              : member.isBeam() && !(member.element instanceof SpaceBeam)
                  ? new Face(member, 2, false)
                  : face;
      add.accept(
          new OnFace(keyword, loadedFace, traction, mesh), factor * line.optional(2).orElse(0));
      loaded.accept(member.nodes[0]);
    }
    if (isNormal) {
      warnOfOpposedNormals(faces, line);
    }
  }

  private static Traction traction(Block block, DataLine line, Traction.Kind kind) {
    boolean hasDirection = kind == Traction.Kind.TRACTION || kind == Traction.Kind.SHEAR;
    List<Double> data = List.of();
    if (hasDirection) {
      data =
          BodyLoads.list(
              Axes.direction(
                  line.atMost(6, "where, load type, magnitude, direction").vector(3),
                  line.place(),
                  "a traction needs a direction in fields 4 to 6"));
    } else if (kind == Traction.Kind.HYDROSTATIC) {
      data =
          BodyLoads.list(
              line.atMost(
                      5,
                      "where, load type, magnitude, level of zero pressure, level of the magnitude")
                  .vector(3));
      if (data.get(0).equals(data.get(1))) {
        throw line.error("the two levels of a hydrostatic pressure are the same");
      }
    } else {
      line.atMost(3, "where, load type, magnitude");
    }
    return new Traction(
        kind,
        data,
        kind != Traction.Kind.TRACTION || block.choice("FOLLOWER", "YES").equals("YES"),
        Spelling.squeezed(line.text(1)).matches("H?P\\d?")
            || block.choice("CONSTANTRESULTANT", "NO").equals("NO"));
  }

  private List<Face> faces(Block block, DataLine line, String type, int number) {
    String name = line.text(0);
    if (block.is("DSLOAD")
        || (number == 0 && !mesh.elements.hasSet(name) && surfaces.isDefined(name))) {
      return surfaces.named(name, line.place());
    }
    return Arrays.stream(LoadReader.nonEmpty(mesh.elements, line))
        .mapToObj(mesh::member)
        .map(
            member -> {
              if (member.element == null && number == 0) {
                return surfaces.under(member, line.place());
              }
              if ((member.isShell() && number == 0 && !type.startsWith("ED"))
                  || (member.isBeam() && type.equals("P") && (number == 1 || number == 2))) {
                return new Face(member, Math.max(1, number), false);
              }
              return surfaces.numbered(
                  member,
                  member.isShell() && !type.startsWith("ED") ? 0 : number,
                  line.text(1),
                  line.place());
            })
        .toList();
  }

  /**
   * Returns the force per length of a unit magnitude. A plane beam takes it along its left normal.
   */
  private double onBeam(Face face, DataLine line) {
    DeckMesh.Member member = face.member();
    DeckSection section = requireNonNull(member.section);
    boolean isPressure = reading.isCalculix(Rule.BEAM_PRESSURE, line.place());
    double width =
        isPressure ? line.place().blame(() -> CrossSections.width(section, 3 - face.number())) : 1;
    if (member.element instanceof SpaceBeam) {
      return width;
    }
    double[] along = Membrane.axes(member.shape(), mesh.coordinates(member.nodes))[0];
    double[] second = StructuralElement.unit(Rotation.cross(along, BeamSections.axis1(section)));
    double share =
        Rotation.cross(along, face.number() == 2 ? second : Rotation.cross(second, along))[2];
    if (Math.abs(share) < 0.5) {
      throw line.error(
          "element "
              + mesh.elements.name(member.id)
              + " is a plane beam, and "
              + line.text(1)
              + " would push it out of its plane");
    }
    return width * Math.signum(share);
  }

  /** Two neighbours whose sides agree run along their common edge in opposite directions. */
  private void warnOfOpposedNormals(List<Face> faces, DataLine line) {
    Map<List<Integer>, List<Integer>> runs = new LinkedHashMap<>();
    for (Face face : faces) {
      int corners =
          face.member().isShell() && !face.isEdge()
              ? ReferenceCell.corners(face.shape()).nodeCount()
              : 0;
      for (int k = 0; k < corners; k++) {
        int from = face.nodes()[k];
        int to = face.nodes()[(k + 1) % corners];
        runs.computeIfAbsent(
                List.of(Math.min(from, to), Math.max(from, to)), unused -> new ArrayList<>(2))
            .add((from < to) == (face.number() == 1) ? face.member().id : -face.member().id);
      }
    }
    runs.values().stream()
        .filter(run -> run.size() == 2 && (run.get(0) > 0) == (run.get(1) > 0))
        .findFirst()
        .ifPresent(
            run ->
                Warnings.warn(
                    "{}: the neighbours {} and {} have opposed normals, so this pressure pushes"
                        + " them to opposite sides. Check the order of their nodes.",
                    line.place(),
                    mesh.elements.name(Math.abs(run.get(0))),
                    mesh.elements.name(Math.abs(run.get(1)))));
  }
}
