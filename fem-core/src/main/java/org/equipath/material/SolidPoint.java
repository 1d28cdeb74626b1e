package org.equipath.material;

import org.equipath.element.internal.Site;

/**
 * The live buffers through which an element talks to a {@link SolidMaterial}.
 *
 * <p>Components are ordered 11, 22, 33, 12, 13, 23. Shear strains are doubled (2E₁₂), so that the
 * tangent is a plain matrix of derivatives.
 */
public final class SolidPoint {
  static {
    Site.setAccess(point -> point.site);
  }

  private final Site site = new Site();
  private final double[] strain = new double[6];
  private final double[] stress = new double[6];
  private final double[][] tangent = new double[6][6];
  private final double[] volumeGradient = new double[6];
  private final double[] history;
  private final double[] trialHistory;
  private boolean wantsTangent = true;

  /** Creates zeroed buffers for a material, with the tangent wanted. */
  public SolidPoint(SolidMaterial material) {
    history = new double[material.historySize()];
    trialHistory = new double[material.historySize()];
  }

  /** Returns the Green-Lagrange strain. */
  public double[] strain() {
    return strain;
  }

  /** Returns the second Piola-Kirchhoff stress. */
  public double[] stress() {
    return stress;
  }

  /** Returns the derivative of the stress by the strain. */
  public double[][] tangent() {
    return tangent;
  }

  /** Returns ∂θ/∂E of a {@link SplitMaterial}. */
  public double[] volumeGradient() {
    return volumeGradient;
  }

  /** Returns the history at the last converged point. */
  public double[] history() {
    return history;
  }

  /** Returns the history that holds if the strain is accepted. */
  public double[] trialHistory() {
    return trialHistory;
  }

  /** Returns whether the tangent will be read. */
  public boolean wantsTangent() {
    return wantsTangent;
  }

  /** Says whether the tangent will be read. */
  public void setWantsTangent(boolean wanted) {
    wantsTangent = wanted;
  }
}
