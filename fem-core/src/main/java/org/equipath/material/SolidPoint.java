package org.equipath.material;

/**
 * The live buffers through which an element talks to a {@link SolidMaterial}.
 *
 * <p>Components are ordered 11, 22, 33, 12, 13, 23. Shear strains are doubled (2E₁₂), so that the
 * tangent is a plain matrix of derivatives.
 */
public final class SolidPoint {

  private final double[] strain = new double[6];
  private final double[] stress = new double[6];
  private final double[][] tangent = new double[6][6];
  private final double[] volumeGradient = new double[6];
  private final double[] history;
  private final double[] trialHistory;
  private final double[] position = new double[3];
  private final boolean isStrainLinear;
  private final double[][] surfaceAxes;
  private int index;
  private double temperature;
  private double initialTemperature;
  private boolean wantsTangent = true;

  /** Creates zeroed buffers for a material, with the tangent wanted. */
  public SolidPoint(SolidMaterial material) {
    this(material, false);
  }

  /**
   * Creates zeroed buffers for another strain: see {@link #isStrainLinear} and {@link
   * #surfaceAxes}.
   */
  public SolidPoint(SolidMaterial material, boolean isStrainLinear, double[]... surfaceAxes) {
    this.isStrainLinear = isStrainLinear;
    this.surfaceAxes = surfaceAxes;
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

  /** Returns whether the strain is the linear one of small displacements, and not Green's. */
  public boolean isStrainLinear() {
    return isStrainLinear;
  }

  /** Returns the axes 1 and 2 of the strain in a membrane. There are none in a solid. */
  public double[][] surfaceAxes() {
    return surfaceAxes;
  }

  /**
   * Returns the undeformed x, y and z of a point in a solid or a membrane. The element fills it.
   */
  public double[] position() {
    return position;
  }

  /** Returns the number of the integration point, layer or fibre in its element, from 0. */
  public int index() {
    return index;
  }

  /** Returns the temperature, which is 0 in a model that has none. */
  public double temperature() {
    return temperature;
  }

  /** Returns the temperature at which there is no thermal strain. */
  public double initialTemperature() {
    return initialTemperature;
  }

  /** Says which point comes next, and its temperatures. An element calls it before the material. */
  public void moveTo(int index, double temperature, double initialTemperature) {
    this.index = index;
    this.temperature = temperature;
    this.initialTemperature = initialTemperature;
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
