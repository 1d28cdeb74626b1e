package org.equipath.elements;

import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.elements.internal.load.FacePressure;
import org.equipath.elements.internal.section.ShellWall;
import org.equipath.elements.internal.shell.ShellElement;

/**
 * Shells for large rotations and small strains, from thick to thin. Their nodes have six DOFs, so
 * they can meet at folds and share nodes with beams.
 */
public final class Shell {
  private Shell() {}

  /** Returns the shell of a triangle with 3 or 6 nodes, or a quadrilateral with 4 or 8. */
  public static Element of(
      Shape shape, double thickness, double youngsModulus, double poissonsRatio) {
    return ShellElement.of(shape, new ShellWall(thickness, youngsModulus, poissonsRatio, 0));
  }

  /** Returns the load of a unit pressure along a shell's normal, to place on all its nodes. */
  public static Element pressure(Shape shape) {
    return new FacePressure(ShellElement.requireShell(shape), 1);
  }
}
