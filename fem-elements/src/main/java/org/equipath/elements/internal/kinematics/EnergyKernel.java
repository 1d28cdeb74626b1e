package org.equipath.elements.internal.kinematics;

import java.util.Arrays;
import org.equipath.element.ElementOutput;
import org.equipath.element.internal.Rotation;
import org.equipath.problem.internal.Vectors;

/**
 * The forces of an {@link EnergyTable}, and through {@link EnergyTangent} its stiffness, without
 * allocation. One thread uses it.
 *
 * <p>Derivatives are taken by spins about the global axes, and last mapped to the rotation vectors.
 */
final class EnergyKernel {
  final Rotation[] rotations;
  final Arc[] arcs;

  /** The deformed x, y and z of each source, and of each arm. */
  final double[] sources;

  final double[] arms;

  /**
   * The derivatives of the energy by the samples, by the sources, and by displacements and spins.
   */
  final double[] stresses;

  final double[] sourceForces;
  final double[] forces;

  /** Changes are kept apart from the initial vectors, so that a small strain keeps its digits. */
  private final double[] sourceChanges;

  private final double[] armChanges;
  private final double[] armForces;
  private final double[] samples;
  private final EnergyTangent tangent;

  private EnergyKernel(EnergyTable.Size size) {
    rotations = new Rotation[size.nodes()];
    Arrays.setAll(rotations, a -> new Rotation(0, 0, 0));
    arcs = new Arc[size.arcs()];
    Arrays.setAll(arcs, k -> new Arc());
    sources = new double[3 * size.sources()];
    sourceChanges = sources.clone();
    sourceForces = sources.clone();
    arms = new double[3 * size.arms()];
    armChanges = arms.clone();
    armForces = arms.clone();
    samples = new double[size.samples()];
    stresses = samples.clone();
    forces = new double[6 * size.nodes()];
    tangent = new EnergyTangent(this, size);
  }

  /** Returns the kernel of a thread's buffers, brought to these values of the DOFs. */
  static EnergyKernel at(EnergyTable table, double[] values, ElementOutput out) {
    EnergyTable.Size size = table.size();
    EnergyKernel kernel = out.workspace(size, EnergyKernel.class, () -> new EnergyKernel(size));
    kernel.moveSources(table, values);
    kernel.moveArms(table);
    kernel.sample(table);
    return kernel;
  }

  private void moveSources(EnergyTable table, double[] values) {
    for (int a = 0; a < rotations.length; a++) {
      rotations[a].set(values[6 * a + 3], values[6 * a + 4], values[6 * a + 5]);
      for (int i = 0; i < 3; i++) {
        sourceChanges[3 * a + i] = values[6 * a + i] - values[i];
      }
    }
    int positions = 3 * rotations.length;
    System.arraycopy(
        table.sources(), positions, sourceChanges, positions, sources.length - positions);
    for (int s = rotations.length; 3 * s < sources.length; s++) {
      rotations[table.nodeOfSource()[s]].toChange(sourceChanges, 3 * s);
    }
    for (int k = 0; k < sources.length; k++) {
      sources[k] = table.sources()[k] + sourceChanges[k];
    }
  }

  private void moveArms(EnergyTable table) {
    for (int arm = 0; 3 * arm < arms.length; arm++) {
      sum(table, arm, table.sources(), arms);
      sum(table, arm, sourceChanges, armChanges);
    }
    Vectors.addTo(arms, 1, armChanges);
  }

  private static void sum(EnergyTable table, int arm, double[] ofSources, double[] ofArms) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int part = table.firstPart()[arm]; part < table.firstPart()[arm + 1]; part++) {
      double weight = table.weightOfPart()[part];
      int source = 3 * table.sourceOfPart()[part];
      x += weight * ofSources[source];
      y += weight * ofSources[source + 1];
      z += weight * ofSources[source + 2];
    }
    ofArms[3 * arm] = x;
    ofArms[3 * arm + 1] = y;
    ofArms[3 * arm + 2] = z;
  }

  private void sample(EnergyTable table) {
    Arrays.fill(samples, 0);
    short[] terms = table.terms();
    for (int t = 0; t < terms.length; t += 4) {
      samples[terms[t]] += terms[t + 1] * productChange(3 * terms[t + 2], 3 * terms[t + 3]);
    }
    for (int k = 0; k < arcs.length; k++) {
      arcs[k].straighten(samples, table.arcs()[2 * k], table.arcs()[2 * k + 1], table.radii()[k]);
    }
  }

  /** Returns V·W minus its initial value. */
  private double productChange(int v, int w) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      sum +=
          armChanges[v + i] * arms[w + i] + (arms[v + i] - armChanges[v + i]) * armChanges[w + i];
    }
    return sum;
  }

  double value(Form strain) {
    return Vectors.dot(strain.shares(), samples);
  }

  void evaluate(EnergyTable table, ElementOutput out) {
    table.multiply(samples, stresses);
    if (out.wantsTangent()) {
      tangent.begin(table, true);
    }
    findForces(table);
    if (out.wantsTangent()) {
      tangent.finish(table, out.tangent());
    }
    for (int a = 0; a < rotations.length; a++) {
      rotations[a].toForce(forces, 6 * a + 3);
    }
    Vectors.addTo(out.forces(), 1, forces);
  }

  void stressStiffness(EnergyTable table, double[] change, ElementOutput out) {
    table.multiply(tangent.sampleChanges(table, change), stresses);
    tangent.begin(table, false);
    findForces(table);
    tangent.finish(table, out.tangent());
  }

  /** Hands the stresses back through the arcs, the arms and the sources, to the nodes. */
  private void findForces(EnergyTable table) {
    for (Arc arc : arcs) {
      arc.map(stresses);
    }
    Arrays.fill(armForces, 0);
    short[] terms = table.terms();
    for (int t = 0; t < terms.length; t += 4) {
      double stress = terms[t + 1] * stresses[terms[t]];
      addVector(stress, arms, terms[t + 3], armForces, terms[t + 2]);
      addVector(stress, arms, terms[t + 2], armForces, terms[t + 3]);
    }
    Arrays.fill(sourceForces, 0);
    for (int arm = 0; 3 * arm < arms.length; arm++) {
      for (int part = table.firstPart()[arm]; part < table.firstPart()[arm + 1]; part++) {
        addVector(
            table.weightOfPart()[part], armForces, arm, sourceForces, table.sourceOfPart()[part]);
      }
    }
    Arrays.fill(forces, 0);
    for (int s = 0; 3 * s < sources.length; s++) {
      addGradient(table, s, 1, sourceForces, s, forces);
    }
  }

  private static void addVector(double factor, double[] from, int v, double[] to, int w) {
    to[3 * w] += factor * from[3 * v];
    to[3 * w + 1] += factor * from[3 * v + 1];
    to[3 * w + 2] += factor * from[3 * v + 2];
  }

  /** Adds the derivative of factor·source·W by displacements and spins, for a constant W. */
  void addGradient(
      EnergyTable table, int source, double factor, double[] vectors, int w, double[] gradient) {
    int node = table.nodeOfSource()[source];
    if (source < rotations.length) {
      addVector(factor, vectors, w, gradient, 2 * node);
      return;
    }
    int p = 3 * source;
    int q = 3 * w;
    gradient[6 * node + 3] +=
        factor * (sources[p + 1] * vectors[q + 2] - sources[p + 2] * vectors[q + 1]);
    gradient[6 * node + 4] += factor * (sources[p + 2] * vectors[q] - sources[p] * vectors[q + 2]);
    gradient[6 * node + 5] += factor * (sources[p] * vectors[q + 1] - sources[p + 1] * vectors[q]);
  }
}
