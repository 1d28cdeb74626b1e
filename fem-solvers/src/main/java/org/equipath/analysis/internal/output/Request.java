package org.equipath.analysis.internal.output;

import java.util.List;
import java.util.function.IntFunction;
import org.equipath.element.Shape;

/**
 * One card's wish for results.
 *
 * @param name that of the set or surface, in upper case
 * @param members the numbers of the nodes or elements
 * @param faces the nodes of each face, for a section
 * @param axes the local axes of a node, or none
 */
public record Request(
    Kind kind,
    String name,
    int[] members,
    List<Face> faces,
    List<String> variables,
    Totals totals,
    Cadence cadence,
    IntFunction<double[][]> axes) {
  /** The prints go to the .dat file, and the others to the .frd file. */
  public enum Kind {
    NODE_PRINT,
    ELEMENT_PRINT,
    SECTION_PRINT,
    NODE_FILE,
    ELEMENT_FILE;

    public boolean isFile() {
      return this == NODE_FILE || this == ELEMENT_FILE;
    }
  }

  /** Whether the sum of the forces is printed, and whether alone. */
  public enum Totals {
    NO,
    YES,
    ONLY
  }

  /** A face of a solid, whose normal points inward. */
  public record Face(Shape shape, int[] nodes) {}
}
