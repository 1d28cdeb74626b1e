package org.equipath.elements.internal.solid;

import java.util.function.Supplier;
import org.equipath.element.Element;
import org.equipath.element.internal.Linearized;
import org.equipath.elements.internal.energy.EnergyLaw;
import org.equipath.material.SolidMaterial;
import org.equipath.materials.MooneyRivlin;
import org.equipath.materials.StVenantKirchhoff;

/** Decides what a solid becomes under small displacements. */
public final class SmallStrain {
  private SmallStrain() {}

  /**
   * A law for rubber makes no sense on the linear strain, and Hooke's law is linear in it, so these
   * keep their tangent at rest. Any other law, such as plasticity, is kept whole.
   */
  public static Element of(
      Element solid, SolidMaterial material, Supplier<Element> onLinearStrain) {
    SolidMaterial law = material instanceof PlaneStress plane ? plane.material() : material;
    if (law instanceof StVenantKirchhoff || law instanceof MooneyRivlin) {
      return new Linearized(solid, true);
    }
    return law instanceof EnergyLaw ? new Linearized(solid, false) : onLinearStrain.get();
  }
}
