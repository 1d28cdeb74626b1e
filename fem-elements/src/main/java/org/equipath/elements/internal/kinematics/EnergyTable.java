package org.equipath.elements.internal.kinematics;

/**
 * A {@link StrainEnergy}, packed for {@link EnergyKernel}. It depends on no state.
 *
 * <p>Arms are sums of parts, each a weight times a source. The first sources are the nodes'
 * positions relative to the first node, and the others are directions that a node turns.
 *
 * @param sources the undeformed x, y and z of each source
 * @param firstPart where the parts of each arm begin, and last their number
 * @param terms four numbers for each term ±V·W of a sample: the sample, the sign, V and W
 * @param arcs two numbers for each {@link Arc}: its first sample, and the one after its last
 * @param firstCoupled for each sample, the first that has a stiffness against it
 * @param stiffness H between the samples, by rows from the first coupled one to the diagonal
 * @param points those at which a law adds to the energy
 */
record EnergyTable(
    Size size,
    double[] sources,
    short[] nodeOfSource,
    short[] firstPart,
    short[] sourceOfPart,
    double[] weightOfPart,
    short[] terms,
    short[] arcs,
    double[] radii,
    short[] firstCoupled,
    double[] stiffness,
    SectionPoint[] points) {
  /** Tables of one size can share a kernel. */
  record Size(int nodes, int scalars, int sources, int arms, int samples, int arcs) {}

  /** Sets stresses = H·samples. */
  void multiply(double[] samples, double[] stresses) {
    int k = 0;
    for (int s = 0; s < stresses.length; s++) {
      double sum = 0;
      for (int t = firstCoupled[s]; t < s; t++, k++) {
        sum += stiffness[k] * samples[t];
        stresses[t] += stiffness[k] * samples[s];
      }
      stresses[s] = sum + stiffness[k++] * samples[s];
    }
  }

  /** Writes H into a matrix of zeros. */
  void unpack(double[][] matrix) {
    int k = 0;
    for (int s = 0; s < matrix.length; s++) {
      for (int t = firstCoupled[s]; t <= s; t++, k++) {
        matrix[s][t] = stiffness[k];
        matrix[t][s] = stiffness[k];
      }
    }
  }
}
