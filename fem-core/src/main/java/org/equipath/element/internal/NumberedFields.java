package org.equipath.element.internal;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.element.Field;

/** The fields that decks and the command line know by a DOF number. */
public final class NumberedFields {
  /** The displacements, the rotations and warping, in the order of their numbers. */
  public static final List<Field> MOTION =
      Stream.concat(Field.STANDARD.stream(), Stream.of(Field.WARP)).toList();

  public static final List<Field> ALL =
      Stream.concat(MOTION.stream(), Stream.of(Field.PCAV, Field.EPOT)).toList();

  public static final int LAST = ALL.size();

  private NumberedFields() {}

  public static Field field(int number) {
    return ALL.get(number - 1);
  }

  /** Returns 0 for a field that has no number. */
  public static int number(Field field) {
    return ALL.indexOf(field) + 1;
  }
}
