package org.equipath.analysis.internal.options;

import org.equipath.element.Field;
import org.equipath.element.internal.NumberedFields;

/** A DOF as a user names it. */
public record NamedDof(String node, Field field) {
  @Override
  public String toString() {
    int number = NumberedFields.number(field);
    return node + ":" + (number > 0 ? Integer.toString(number) : field.name());
  }
}
