package org.equipath.elements;

import java.util.List;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.geometry.Quadrature;
import org.equipath.elements.internal.solid.CoupledField;
import org.equipath.elements.internal.solid.DensityElement;
import org.equipath.materials.Strain;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * Continuum elements given by their energy per undeformed volume alone. The library integrates it,
 * and derives forces and tangent.
 *
 * <pre>{@code
 * Element film = Continuum.of(Shape.HEX8, List.of(U1, U2, U3, potential), p ->
 *     rubber.of(p.strain()).subtract(
 *         p.strain().inverseForm(p.gradient(potential)).multiply(p.strain().j()).multiply(eps / 2)));
 * }</pre>
 */
public final class Continuum {
  /**
   * The fields at a point, in numbers that carry their derivatives. Implemented by Equipath only.
   */
  public interface Point {
    /** Returns the value of a field. A displacement that the element lacks is zero. */
    DerivativeStructure value(Field field);

    /** Returns the derivatives of a field by the undeformed x, y and z. */
    DerivativeStructure[] gradient(Field field);

    /** Returns the strain of the displacements. A plane element is in plane strain. */
    Strain strain();

    /** Returns the undeformed x, y and z. */
    double[] position();
  }

  /** An energy density. It must be twice differentiable, at rest too. */
  @FunctionalInterface
  public interface Density {
    /**
     * Returns the energy per undeformed volume; for a plane shape per area, for a line per length.
     */
    DerivativeStructure of(Point point);
  }

  /** The energy density of a scalar field in a strained solid. */
  @FunctionalInterface
  public interface Coupling {
    /** Returns the density, from the derivatives of the field by the undeformed x, y and z. */
    DerivativeStructure of(Strain strain, DerivativeStructure[] gradient);
  }

  private Continuum() {}

  /**
   * Returns an element from {@link Solid} with one more field at each node. It keeps its material
   * and its cure for locking, and is much faster than an element from {@link #of}.
   */
  public static Element coupled(Element solid, Field field, Coupling density) {
    return CoupledField.addedTo(solid, field, density);
  }

  /** Returns the fully integrated element, all of whose nodes carry these fields. */
  public static Element of(Shape shape, List<Field> fields, Density density) {
    return of(Quadrature.full(shape), fields, density);
  }

  /** Returns the element with another rule of integration. */
  public static Element of(Quadrature rule, List<Field> fields, Density density) {
    return new DensityElement(rule, fields, density);
  }
}
