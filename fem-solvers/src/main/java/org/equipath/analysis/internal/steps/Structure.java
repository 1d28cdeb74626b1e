package org.equipath.analysis.internal.steps;

import java.util.OptionalDouble;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.InvalidModelException;

/** The nodes, elements and ties, which all steps share. */
public interface Structure {
  /** Returns a new builder with all of them, for large or for small displacements. */
  ModelBuilder builder(boolean largeDisplacements);

  /** Returns the model's number of the node that a user names. */
  int node(String name);

  /** Returns the nodes of a set, or the one node of that name. */
  default int[] nodes(String name) {
    return new int[] {node(name)};
  }

  /** Returns the analysis of the same deck with another value of a parameter. */
  default AnalysisDefinition with(String parameter, double value) {
    throw new InvalidModelException(
        "only a deck has parameters to vary. From Java, use CriticalLine");
  }

  /** Returns the mass, if every element has a density. */
  default OptionalDouble mass() {
    return OptionalDouble.empty();
  }

  /** Returns whether, for small displacements, the forces are linear in them. */
  boolean hasLinearMaterials();

  /** Returns whether elements give failure criteria among their results. */
  default boolean canFail() {
    return false;
  }
}
