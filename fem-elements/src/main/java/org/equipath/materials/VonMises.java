package org.equipath.materials;

import org.equipath.elements.internal.law.Laws;
import org.equipath.elements.internal.law.StressState;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.Plasticity;
import org.equipath.elements.internal.structure.properties.YieldCurve;
import org.equipath.material.SplitMaterial;

/**
 * Von Mises plasticity for solids, which is right at large strain. A yield curve is true stress
 * over logarithmic plastic strain, and stays level beyond its last point.
 *
 * <p>Plastic flow keeps the volume, so use it with {@code Solid.hybrid}, which does not lock.
 */
public final class VonMises {
  private VonMises() {}

  /** Returns the material whose yield surface grows, or shrinks, along a curve. */
  public static SplitMaterial isotropic(
      double youngsModulus, double poissonsRatio, double[] plasticStrains, double[] yieldStresses) {
    return of(youngsModulus, poissonsRatio, plasticStrains, yieldStresses, false);
  }

  /** Returns the material whose yield surface keeps its size, and moves as the curve rises. */
  public static SplitMaterial kinematic(
      double youngsModulus, double poissonsRatio, double[] plasticStrains, double[] yieldStresses) {
    return of(youngsModulus, poissonsRatio, plasticStrains, yieldStresses, true);
  }

  private static SplitMaterial of(
      double youngsModulus,
      double poissonsRatio,
      double[] strains,
      double[] stresses,
      boolean moves) {
    Moduli.shear(youngsModulus, poissonsRatio);
    // This call only validates the curve, by the same rules as for bars.
    Elastoplastic.tabular(youngsModulus, strains, stresses);
    YieldCurve curve = YieldCurve.of(strains.clone(), stresses.clone());
    return (SplitMaterial)
        Laws.onGreenStrain(
            MaterialData.elastic(youngsModulus, poissonsRatio)
                .with(
                    moves
                        ? new Plasticity.Flow(curve.level(), curve)
                        : new Plasticity.Flow(curve, YieldCurve.ZERO)),
            StressState.SOLID,
            Orientation.NONE);
  }
}
