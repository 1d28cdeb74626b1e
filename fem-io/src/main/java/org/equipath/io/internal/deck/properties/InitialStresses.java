package org.equipath.io.internal.deck.properties;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.elements.Bar;
import org.equipath.elements.internal.shell.Membrane;
import org.equipath.elements.internal.shell.ShellElement;
import org.equipath.elements.internal.solid.DisplacementSolid;
import org.equipath.elements.internal.solid.InitialStress;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.problem.internal.Vectors;

/** Reads *INITIAL CONDITIONS, TYPE=STRESS. */
public record InitialStresses(DeckMesh mesh, Reading reading) {
  static final int MOST_POINTS = 27;

  /** Returns whether there is any. */
  public boolean read(Outline outline) {
    Map<Integer, Map<Integer, double[]>> byElement = new LinkedHashMap<>();
    IntHashSet bySection = new IntHashSet();
    for (Outline.Scope scope : outline.scopes()) {
      for (Block block : scope.all("INITIALCONDITIONS")) {
        block.required("TYPE");
        boolean isBySection = block.has("SECTIONPOINTS");
        for (DataLine line :
            block.choice("TYPE", "").equals("STRESS") ? block.lineList() : List.<DataLine>of()) {
          boolean isGlobal = !isBySection && reading.isCalculix(Rule.INITIAL_STRESS, line.place());
          int first = isGlobal || isBySection ? 2 : 1;
          line.atMost(
              first + 6,
              first == 2 ? "element, integration point, six stresses" : "element or set, stresses");
          int point =
              first == 2
                  ? line.integer(1, "the point", 1, isBySection ? Integer.MAX_VALUE : MOST_POINTS)
                  : 0;
          double[] stress =
              IntStream.range(first, first + 6)
                  .mapToDouble(i -> line.optional(i).orElse(0))
                  .toArray();
          for (int id : mesh.elements.resolve(scope.name(), line.text(0), line.place())) {
            DeckMesh.Member member = mesh.member(id);
            if (member.element == null
                || member.type.name().startsWith("SPRING")
                || (isBySection && !member.isBeam() && !(member.element instanceof ShellElement))
                || (member.element.historySize() > 0
                    && (member.element instanceof Bar
                        || requireNonNull(member.section).materials().stream()
                            .anyMatch(material -> !material.hasData())))) {
              throw line.error(
                  "element "
                      + mesh.elements.name(id)
                      + " cannot have this initial stress. It needs a section, SECTION POINTS need"
                      + " a beam or a shell, and a user's law or STRAIN= must not yield");
            }
            if (isBySection) {
              bySection.add(id);
            }
            byElement
                .computeIfAbsent(id, unused -> new HashMap<>())
                .put(point, isGlobal ? inOwnAxes(member, stress) : stress);
          }
        }
      }
    }
    Map<List<Object>, Element> known = new HashMap<>();
    byElement.forEach(
        (id, byPoint) -> {
          DeckMesh.Member member = mesh.member(id);
          DeckSection section = requireNonNull(member.section);
          if (!bySection.contains(id)
              && (section.isLinear()
                  || !section.materials().stream().allMatch(DeckMaterial::hasData))) {
            member.stress = element(member, byPoint);
            return;
          }
          // A law that yields must know the stress. Elements that have the same lines share one.
          member.element =
              known.computeIfAbsent(
                  List.of(section, member.type, byPoint),
                  unused -> {
                    Map<Integer, double[]> own = new HashMap<>();
                    if (bySection.contains(id) || isByPoint(member, byPoint)) {
                      byPoint.forEach(
                          (point, stress) ->
                              own.put(point, member.isShell() ? inPlane(stress) : stress));
                    } else {
                      own.put(0, mean(member, byPoint));
                    }
                    return section.with(own).element(member.type);
                  });
        });
    return !byElement.isEmpty();
  }

  private static boolean isByPoint(DeckMesh.Member member, Map<Integer, double[]> byPoint) {
    return member.shape().dimension() == 3
        && !byPoint.containsKey(0)
        && !member.type.name().equals("C3D8R");
  }

  private static double[] mean(DeckMesh.Member member, Map<Integer, double[]> byPoint) {
    double[] mean = new double[6];
    byPoint.values().forEach(stress -> Vectors.addTo(mean, 1.0 / byPoint.size(), stress));
    return member.isShell() || (member.type.name().startsWith("CPS") && byPoint.containsKey(0))
        ? inPlane(mean)
        : mean;
  }

  /** Abaqus lists 11, 22 and 12 where there is no stress along 3. */
  private static double[] inPlane(double[] stress) {
    return new double[] {stress[0], stress[1], 0, stress[2], 0, 0};
  }

  /** CalculiX gives global components. A line takes the one along it, and a shell 11, 22 and 12. */
  private double[] inOwnAxes(DeckMesh.Member member, double[] s) {
    if (member.shape().dimension() > 1 && !member.isShell()) {
      return s;
    }
    double[][] axes = Membrane.axes(member.shape(), mesh.coordinates(member.nodes));
    double[][] tensor = {{s[0], s[3], s[4]}, {s[3], s[1], s[5]}, {s[4], s[5], s[2]}};
    IntStream pairs = axes.length == 1 ? IntStream.of(0) : IntStream.of(0, 3, 1);
    return Arrays.copyOf(
        pairs
            .mapToDouble(k -> Vectors.dot(axes[k / 2], Axes.combine(tensor, axes[k % 2])))
            .toArray(),
        6);
  }

  private Element element(DeckMesh.Member member, Map<Integer, double[]> byPoint) {
    Shape shape = member.shape();
    Integration rule =
        member.element instanceof DisplacementSolid solid
            ? solid.integration()
            : member.rule().withRuleOf(Integration.full(shape));
    double width = requireNonNull(member.section).volumeFactor(member);
    if (isByPoint(member, byPoint)) {
      return new DisplacementSolid(
          rule,
          new InitialStress(
              IntStream.rangeClosed(1, rule.points.length)
                  .mapToObj(point -> byPoint.getOrDefault(point, new double[6]))
                  .toList()),
          1);
    }
    boolean isThin = shape.dimension() == 1 || member.isShell();
    InitialStress stress = new InitialStress(List.of(mean(member, byPoint)));
    return isThin
        ? new Membrane(shape, stress, width, member.motion().contains(Field.U3) ? 3 : 2, false)
        : new DisplacementSolid(rule, stress, width);
  }
}
