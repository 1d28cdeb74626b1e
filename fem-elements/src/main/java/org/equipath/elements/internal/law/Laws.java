package org.equipath.elements.internal.law;

import org.equipath.elements.internal.structure.properties.Elasticity;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.InvalidModelException;

/** Makes the law that a kind of element needs from the properties of a material. */
public final class Laws {
  private Laws() {}

  /** Returns the law on Green's strain, for a solid, a membrane or a bar. */
  public static SolidMaterial onGreenStrain(
      MaterialData data, StressState state, Orientation orientation) {
    if (state == StressState.SOLID && data.elasticity().kind() == Elasticity.Kind.LAMINA) {
      throw new InvalidModelException(
          "*ELASTIC, TYPE=LAMINA is for plane stress. A solid needs ENGINEERING CONSTANTS");
    }
    boolean yields = data.plasticity() != null;
    SolidMaterial law = additive(data, state, yields, orientation);
    if (!yields) {
      return law;
    }
    return law instanceof SplitMaterial split
        ? new Multiplicative(split)
        : new LargeStrain(law, state.dimension());
  }

  /**
   * Returns the law on a strain whose elastic, plastic and thermal parts add up.
   *
   * @param isLogarithmic whether that strain is the logarithmic one, and not Green's
   */
  public static SolidMaterial additive(
      MaterialData data, StressState state, boolean isLogarithmic, Orientation orientation) {
    if (data.isIsotropic()) {
      return state == StressState.SOLID
          ? new Isotropic.Solid(data, isLogarithmic)
          : new Isotropic(data, state, isLogarithmic);
    }
    if (data.plasticity() != null || state.dimension() == 1 || !data.initialStresses().isEmpty()) {
      throw new InvalidModelException(
          "plasticity, a bar, and a stress by section point each need an isotropic material");
    }
    return new Anisotropic(data, state, isLogarithmic, orientation);
  }
}
