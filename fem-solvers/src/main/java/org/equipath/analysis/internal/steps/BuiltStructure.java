package org.equipath.analysis.internal.steps;

import org.equipath.model.ModelBuilder;
import org.equipath.problem.InvalidModelException;

/** A structure that was given as a builder, from Java. */
public record BuiltStructure(ModelBuilder template) implements Structure {
  @Override
  public ModelBuilder builder(boolean largeDisplacements) {
    return largeDisplacements ? template.copy() : template.linearized();
  }

  @Override
  public int node(String name) {
    if (!name.matches("-?\\d{1,9}")) {
      throw new InvalidModelException("a model without a deck knows its nodes by number only");
    }
    return Integer.parseInt(name);
  }

  /** An element cannot tell whether its material is linear, so a step is always traced. */
  @Override
  public boolean hasLinearMaterials() {
    return false;
  }
}
