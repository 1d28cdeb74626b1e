package org.equipath.element.internal.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.element.internal.Matrices;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Carries values from the integration points to the nodes, by least squares. */
public final class Extrapolation {
  private static final Map<Integration, double[][]> WEIGHTS = new ConcurrentHashMap<>();

  private Extrapolation() {}

  /** Returns a row of components for each node, from a row for each integration point. */
  public static double[][] toNodes(Integration rule, double[][] atPoints) {
    return Matrices.product(WEIGHTS.computeIfAbsent(rule, Extrapolation::weights), atPoints);
  }

  /**
   * Gives each node the values of its nearest points. Unlike a fit, this cannot pass a yield
   * stress.
   */
  public static double[][] fromNearest(Integration rule, double[][] atPoints) {
    double[][] nodes = Integration.atNodes(rule.shape).points;
    double[][] atNodes = new double[nodes.length][atPoints[0].length];
    for (int a = 0; a < nodes.length; a++) {
      double[] node = Arrays.copyOf(nodes[a], 3);
      double[] far =
          Arrays.stream(rule.points)
              .mapToDouble(point -> Vectors.norm(Vectors.minus(node, point)))
              .toArray();
      double least = Arrays.stream(far).min().orElseThrow();
      // Natural coordinates are of order 1, so 1e-9 lets points tie that differ by rounding.
      int[] nearest = IntStream.range(0, far.length).filter(g -> far[g] < least + 1e-9).toArray();
      for (int g : nearest) {
        Vectors.addTo(atNodes[a], 1.0 / nearest.length, atPoints[g]);
      }
    }
    return atNodes;
  }

  /**
   * Returns the matrix from values at the points to values at the nodes. It fits the shape
   * functions if there are enough points, else those of the corners, else a constant.
   */
  private static double[][] weights(Integration integration) {
    Shape shape = integration.shape;
    int points = integration.points.length;
    if (points < ReferenceCell.corners(shape).nodeCount()) {
      double[] equal = new double[points];
      Arrays.fill(equal, 1.0 / points);
      return Collections.nCopies(shape.nodeCount(), equal).toArray(double[][]::new);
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
