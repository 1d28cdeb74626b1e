package org.equipath.elements.internal.solid;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Carries the Cauchy stress from the integration points to the nodes, by least squares. */
final class StressRecovery {
  private static final Map<Integration, double[][]> WEIGHTS = new ConcurrentHashMap<>();

  private StressRecovery() {}

  /** Takes an action that brings the kernel's material point to integration point g. */
  static Map<String, double[][]> atNodes(
      Integration integration, ContinuumKernel kernel, IntConsumer respond) {
    double[] piola = new double[9];
    return atNodes(
        integration,
        (cauchy, g) -> {
          respond.accept(g);
          cauchy(kernel, integration.shape.dimension(), piola, cauchy);
        });
  }

  /** Takes an action that writes the Cauchy stress at integration point g. */
  static Map<String, double[][]> atNodes(
      Integration integration, ObjIntConsumer<double[]> stressAt) {
    double[][] weights = WEIGHTS.computeIfAbsent(integration, StressRecovery::weights);
    double[][] stress = new double[weights.length][];
    Arrays.setAll(stress, node -> new double[6]);
    double[] cauchy = new double[6];
    for (int g = 0; g < integration.points.length; g++) {
      stressAt.accept(cauchy, g);
      for (int node = 0; node < weights.length; node++) {
        Vectors.addTo(stress[node], weights[node][g], cauchy);
      }
    }
    double[][] pressure = new double[weights.length][];
    for (int node = 0; node < weights.length; node++) {
      pressure[node] = new double[] {-(stress[node][0] + stress[node][1] + stress[node][2]) / 3};
    }
    return Map.of("stress", stress, "pressure", pressure);
  }

  /** Writes σ = F S Fᵀ / J in ParaView's order: xx, yy, zz, xy, yz, xz. */
  private static void cauchy(
      ContinuumKernel kernel, int dimension, double[] piola, double[] cauchy) {
    double[] f = kernel.deformation;
    if (dimension == 2 && !kernel.smallStrain) {
      f[8] = Math.sqrt(1 + 2 * kernel.point.strain()[2]);
    }
    kernel.pushForward(kernel.point.stress(), 1 / Geometry.determinant(f), piola, 0);
    timesTranspose(piola, f, cauchy);
  }

  /** Writes the symmetric P Fᵀ, for P by columns and F by rows. */
  static void timesTranspose(double[] piola, double[] f, double[] cauchy) {
    for (int k = 0; k < 6; k++) {
      int i = k % 3;
      int j = k < 3 ? k : (k + 1) % 3;
      cauchy[k] = piola[i] * f[3 * j] + piola[3 + i] * f[3 * j + 1] + piola[6 + i] * f[3 * j + 2];
    }
  }

  /** Fits the richest functions that the points determine: the shape's, its corners', or one. */
  private static double[][] weights(Integration integration) {
    Shape shape = integration.shape;
    int points = integration.points.length;
    if (points < ReferenceCell.corners(shape).nodeCount()) {
      return Stream.generate(
              () -> DoubleStream.generate(() -> 1.0 / points).limit(points).toArray())
          .limit(shape.nodeCount())
          .toArray(double[][]::new);
    }
    ShapeFunctions fit =
        ShapeFunctions.of(points >= shape.nodeCount() ? shape : ReferenceCell.corners(shape));
    RealMatrix inverse =
        new QRDecomposition(values(fit, integration.points)).getSolver().getInverse();
    return values(fit, ReferenceCell.nodes(shape)).multiply(inverse).getData();
  }

  private static RealMatrix values(ShapeFunctions functions, double[][] places) {
    return MatrixUtils.createRealMatrix(
        Arrays.stream(places).map(functions::values).toArray(double[][]::new));
  }
}
