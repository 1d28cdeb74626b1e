package org.equipath.elements.internal.kinematics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.internal.Rotation;
import org.equipath.material.SolidMaterial;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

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
  final double[] samples;

  /** The element's number of each DOF. Here the seventh DOFs of all nodes come last. */
  final int[] dofs;

  /** The stiffness that laws add between the samples; empty until there is a law. */
  double[][] ofLaws = {};

  private final double[] ordered;

  private final int scalars;
  private SectionLaw.@Nullable State state;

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
    scalars = size.scalars();
    int standard = 6 * size.nodes();
    forces = new double[standard + scalars];
    ordered = forces.clone();

    int stride = forces.length / size.nodes();
    dofs =
        IntStream.range(0, forces.length)
            .map(i -> i < standard ? i / 6 * stride + i % 6 : (i - standard) * stride + 6)
            .toArray();
    tangent = new EnergyTangent(this, size);
  }

  /**
   * Returns the kernel of a thread's buffers, brought to these values of the DOFs. For small
   * displacements it stays at rest, and only the samples follow them.
   */
  static EnergyKernel at(EnergyTable table, double[] values, boolean isSmall, ElementOutput out) {
    EnergyTable.Size size = table.size();
    EnergyKernel kernel = out.workspace(size, EnergyKernel.class, () -> new EnergyKernel(size));
    for (int i = 0; i < values.length; i++) {
      kernel.ordered[i] = isSmall ? 0 : values[kernel.dofs[i]];
    }
    kernel.moveSources(table, kernel.ordered);
    kernel.moveArms(table);
    kernel.sample(table);
    if (isSmall) {
      System.arraycopy(
          kernel.tangent.sampleChanges(table, values), 0, kernel.samples, 0, size.samples());
    }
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
      sum(table, arm);
    }
    Vectors.addTo(arms, 1, armChanges);
  }

  /** Sets an arm at rest, and its change. */
  private void sum(EnergyTable table, int arm) {
    double[] initial = table.sources();
    double x = 0;
    double y = 0;
    double z = 0;
    double dx = 0;
    double dy = 0;
    double dz = 0;
    for (int part = table.firstPart()[arm], end = table.firstPart()[arm + 1]; part < end; part++) {
      double weight = table.weightOfPart()[part];
      int source = 3 * table.sourceOfPart()[part];
      x += weight * initial[source];
      y += weight * initial[source + 1];
      z += weight * initial[source + 2];
      dx += weight * sourceChanges[source];
      dy += weight * sourceChanges[source + 1];
      dz += weight * sourceChanges[source + 2];
    }
    arms[3 * arm] = x;
    arms[3 * arm + 1] = y;
    arms[3 * arm + 2] = z;
    armChanges[3 * arm] = dx;
    armChanges[3 * arm + 1] = dy;
    armChanges[3 * arm + 2] = dz;
  }

  private void sample(EnergyTable table) {
    Arrays.fill(samples, 0);
    System.arraycopy(ordered, ordered.length - scalars, samples, 0, scalars);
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

  void evaluate(EnergyTable table, ElementInput in, boolean isSmall, ElementOutput out) {
    table.multiply(samples, stresses);
    addLaws(table, in, isSmall, null, out);
    if (out.wantsTangent()) {
      tangent.begin(table, true);
    }
    findForces(table);
    if (out.wantsTangent()) {
      tangent.finish(table, !isSmall, out.tangent());
    }
    for (int a = 0; a < rotations.length; a++) {
      rotations[a].toForce(forces, 6 * a + 3);
    }
    for (int i = 0; i < dofs.length; i++) {
      out.forces()[dofs[i]] += forces[i];
    }
  }

  void stressStiffness(EnergyTable table, ElementInput in, double[] change, ElementOutput out) {
    double[] changes = tangent.sampleChanges(table, change);
    table.multiply(changes, stresses);
    addLaws(table, in, false, changes, out);
    tangent.begin(table, false);
    findForces(table);
    tangent.finish(table, true, out.tangent());
  }

  /** Adds the stresses of the laws or, given changes of the samples, what those change in them. */
  private void addLaws(
      EnergyTable table,
      ElementInput in,
      boolean isSmall,
      double @Nullable [] changes,
      ElementOutput out) {
    if (table.points().length == 0) {
      return;
    }
    SolidMaterial material = table.points()[0].law().material();
    SectionLaw.State at = state;
    if (at == null
        || at.point.history().length != material.historySize()
        || at.point.isStrainLinear() != isSmall) {
      at = new SectionLaw.State(material, isSmall, null);
      state = at;
      ofLaws = new double[samples.length][samples.length];
    }

    at.point.setWantsTangent(out.wantsTangent());
    for (int s = 0; out.wantsTangent() && s < samples.length; s++) {
      Arrays.fill(ofLaws[s], 0);
    }
    int first = 0;
    for (SectionPoint point : table.points()) {
      point.respond(at, samples, in, first, out.history());
      if (changes != null) {
        point.changeBy(at, changes);
      }
      point.addTo(at, samples, stresses, out.wantsTangent() ? ofLaws : null);
      first += point.law().historySize();
    }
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
      spread(table, arm);
    }
    Arrays.fill(forces, 0);
    System.arraycopy(stresses, 0, forces, forces.length - scalars, scalars);
    for (int s = 0; 3 * s < sources.length; s++) {
      addGradient(table, s, 1, sourceForces, s, forces);
    }
  }

  private void spread(EnergyTable table, int arm) {
    double x = armForces[3 * arm];
    double y = armForces[3 * arm + 1];
    double z = armForces[3 * arm + 2];
    for (int part = table.firstPart()[arm], end = table.firstPart()[arm + 1]; part < end; part++) {
      double weight = table.weightOfPart()[part];
      int source = 3 * table.sourceOfPart()[part];
      sourceForces[source] += weight * x;
      sourceForces[source + 1] += weight * y;
      sourceForces[source + 2] += weight * z;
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
