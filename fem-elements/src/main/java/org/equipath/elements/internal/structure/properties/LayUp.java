package org.equipath.elements.internal.structure.properties;

import java.util.List;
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
  /**
   * Returns the thickness. A general section gets that of a plain wall with the same ratio of
   * bending to stretching stiffness.
   */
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
}
