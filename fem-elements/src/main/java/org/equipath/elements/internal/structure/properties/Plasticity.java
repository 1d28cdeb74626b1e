package org.equipath.elements.internal.structure.properties;

/** How a von Mises material hardens. */
public sealed interface Plasticity {
  /**
   * Flow theory.
   *
   * @param size the radius of the yield surface
   * @param shift a curve whose rise moves the surface along the flow (Prager)
   * @param recalled C and γ of each back stress β′ = (C n − γ β) p′ (Armstrong and Frederick)
   */
  record Flow(YieldCurve size, YieldCurve shift, TemperatureTable recalled) implements Plasticity {
    private static final TemperatureTable NO_RECALL = TemperatureTable.constant();

    public Flow(YieldCurve size, YieldCurve shift) {
      this(size, shift, NO_RECALL);
    }

    public int recalledCount() {
      return recalled.rows()[0].length / 2;
    }

    public int backStresses() {
      return shift.equals(YieldCurve.ZERO) ? recalledCount() : recalledCount() + 1;
    }
  }

  /**
   * Ramberg and Osgood's E ε = σ + α σ (σ/σ₀)ⁿ⁻¹, which has no history and unloads along itself.
   *
   * @param constants σ₀, n and α
   */
  record Deformation(TemperatureTable constants) implements Plasticity {}
}
