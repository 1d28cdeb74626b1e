package org.equipath.elements.internal.law;

import java.util.Arrays;
import org.equipath.elements.internal.structure.properties.Elasticity;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Hooke's law for any symmetry, with thermal expansion along the material's axes. */
final class Anisotropic implements SolidMaterial {
  /**
   * The law in the axes of the strain.
   *
   * @param compliance on all six components
   * @param stiffness on the components that carry stress
   * @param outOfAxes takes a strain from the material's axes
   */
  private record Turned(double[][] compliance, double[][] stiffness, double[][] outOfAxes) {}

  private final MaterialData data;
  private final StressState state;
  private final boolean isLogarithmic;
  private final Orientation orientation;

  /** The law of every point, if it depends on neither place nor temperature; otherwise null. */
  private final @Nullable Turned uniform;

  Anisotropic(
      MaterialData data, StressState state, boolean isLogarithmic, Orientation orientation) {
    this.data = data;
    this.state = state;
    this.isLogarithmic = isLogarithmic;
    this.orientation = orientation;
    uniform =
        orientation.isUniform() && !data.elasticity().constants().varies()
            ? turned(orientation.inSolid(new double[3]), 0)
            : null;
  }

  private Turned turned(double[][] axes, double temperature) {
    RealMatrix outOfAxes = Voigt.intoAxes(MatrixUtils.createRealMatrix(axes).transpose().getData());
    RealMatrix compliance = data.elasticity().compliance(temperature, outOfAxes);
    return new Turned(
        compliance.getData(),
        Elasticity.inverse(compliance.getSubMatrix(state.components, state.components)).getData(),
        outOfAxes.getData());
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public void respond(SolidPoint point) {
    Turned law =
        point.surfaceAxes().length > 0
            ? turned(
                Orientation.turned(orientation.angleOn(point.surfaceAxes(), point.position())),
                point.temperature())
            : uniform != null
                ? uniform
                : turned(orientation.inSolid(point.position()), point.temperature());
    double[] thermal = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      double along = data.expansion().strain(point, axis, isLogarithmic);
      for (int v = 0; v < 6; v++) {
        thermal[v] += law.outOfAxes[v][axis] * along;
      }
    }
    int[] components = state.components;
    Arrays.fill(point.stress(), 0);
    for (int i = 0; i < components.length; i++) {
      for (int j = 0; j < components.length; j++) {
        point.stress()[components[i]] +=
            law.stiffness[i][j] * (point.strain()[components[j]] - thermal[components[j]]);
        point.tangent()[components[i]][components[j]] = law.stiffness[i][j];
      }
    }
    if (state == StressState.PLANE) {
      point.strain()[2] = thermal[2] + Vectors.dot(law.compliance[2], point.stress());
    }
  }
}
