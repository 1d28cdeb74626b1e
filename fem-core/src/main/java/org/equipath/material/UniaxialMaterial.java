package org.equipath.material;

/** A law between one strain and its conjugate stress, for bars. It keeps no state of its own. */
public interface UniaxialMaterial extends Material {
  /**
   * A stress with its slope.
   *
   * @param stress the stress
   * @param modulus its derivative by the strain
   */
  record Response(double stress, double modulus) {}

  /**
   * Returns the response to a trial strain.
   *
   * @param history the history at the last converged point; read only
   * @param trialHistory receives the history that holds if the strain is accepted
   */
  Response respond(double strain, double[] history, double[] trialHistory);

  @Override
  default int historySize() {
    return Material.super.historySize();
  }
}
