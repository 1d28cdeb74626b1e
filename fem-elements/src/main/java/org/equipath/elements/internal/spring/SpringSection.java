package org.equipath.elements.internal.spring;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Section;
import org.equipath.elements.internal.structure.properties.SectionData;
import org.equipath.material.UniaxialMaterial;
import org.equipath.problem.InvalidModelException;

/** Reads a *SPRING section. */
public final class SpringSection {
  private SpringSection() {}

  /** Returns the spring whose first data line names this many DOFs: none, one or two. */
  public static Element spring(Section section, int dofs) {
    SectionData.requireKeyword(section, "SPRING");
    List<Field> along =
        IntStream.range(0, dofs)
            .mapToObj(i -> field(SectionData.required(section, 0, i, "the DOF of node " + (i + 1))))
            .toList();
    int first = dofs == 0 ? 0 : 1;
    if (section.parameter("NONLINEAR").isPresent()) {
      return new Spring(table(section, first), along, false);
    }
    if (section.number(first + 1, 0).isPresent()) {
      throw new InvalidModelException(
          "this spring has one data line too many; a stiffness that depends on temperature is not"
              + " supported");
    }
    double stiffness = SectionData.required(section, first, 0, "the spring stiffness");
    return new Spring(
        (elongation, history, trial) ->
            new UniaxialMaterial.Response(stiffness * elongation, stiffness),
        along,
        false);
  }

  private static Field field(double dof) {
    if (dof != Math.rint(dof) || dof < 1 || dof > 6) {
      throw new InvalidModelException("the DOF of a spring must be 1 to 6, but is " + dof);
    }
    return Field.STANDARD.get((int) dof - 1);
  }

  /** Straight lines join the points, and the force is constant beyond them, as in Abaqus. */
  private static UniaxialMaterial table(Section section, int first) {
    int[] lines = IntStream.range(first, section.lineCount()).toArray();
    double[] forces =
        Arrays.stream(lines).mapToDouble(line -> section.number(line, 0).orElse(0)).toArray();
    double[] elongations =
        Arrays.stream(lines).mapToDouble(line -> section.number(line, 1).orElse(0)).toArray();
    if (lines.length < 2
        || IntStream.range(1, lines.length).anyMatch(i -> elongations[i] <= elongations[i - 1])) {
      throw new InvalidModelException(
          "a nonlinear spring needs two or more lines of force and elongation, by rising"
              + " elongation");
    }
    return new Table(elongations, forces);
  }

  private record Table(double[] elongations, double[] forces) implements UniaxialMaterial {
    @Override
    public boolean isSmooth() {
      return false;
    }

    @Override
    public Response respond(double elongation, double[] history, double[] trialHistory) {
      int found = Arrays.binarySearch(elongations, elongation + 0.0);
      int i = found >= 0 ? Math.min(found, forces.length - 2) : -found - 2;
      if (i < 0 || i == forces.length - 1) {
        return new UniaxialMaterial.Response(forces[Math.max(0, i)], 0);
      }
      double slope = (forces[i + 1] - forces[i]) / (elongations[i + 1] - elongations[i]);
      return new UniaxialMaterial.Response(
          forces[i] + slope * (elongation - elongations[i]), slope);
    }
  }
}
