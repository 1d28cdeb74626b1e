package org.equipath.elements.internal.section;

import java.util.List;
import org.equipath.elements.internal.law.Orientation;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The wall of a shell by its plies, from the bottom up, or by its stiffness alone. The stiffnesses
 * are in the axes of the section's orientation.
 *
 * @param stiffness the 6 × 6 matrix of a general section, which has no plies
 * @param shear the transverse shear stiffness, where it is not to follow from the plies
 */
public record LayUp(
    List<Ply> plies,
    Orientation orientation,
    double offset,
    @Nullable RealMatrix stiffness,
    @Nullable RealMatrix shear) {
  /** For a general section, that of a plain wall with the same ratio of bending to stretching. */
  public double thickness() {
    return stiffness == null
        ? plies.stream().mapToDouble(Ply::thickness).sum()
        : Math.sqrt(
            12
                * stiffness.getSubMatrix(3, 5, 3, 5).getTrace()
                / stiffness.getSubMatrix(0, 2, 0, 2).getTrace());
  }

  /** Returns whether the wall is the same in any axes. */
  public boolean isIsotropic() {
    return stiffness == null
        && shear == null
        && plies.stream().allMatch(ply -> ply.material().isIsotropic() && ply.strength().isEmpty());
  }

  public boolean isLinear() {
    return plies.stream().allMatch(ply -> ply.material().isLinear() && ply.rubber().isEmpty());
  }

  /** Returns the wall at a place, in two axes of the surface. */
  public Laminate at(double[][] axes, double[] position) {
    return new Laminate(
        this,
        orientation.angleOn(axes, position),
        plies.stream()
            .mapToDouble(ply -> ply.orientation().angleOn(axes, position) + ply.angle())
            .toArray());
  }

  /** Returns the wall as if all its orientations had the axes of the element. */
  public Laminate inOwnAxes() {
    return new Laminate(this, 0, plies.stream().mapToDouble(Ply::angle).toArray());
  }
}
