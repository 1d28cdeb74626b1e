package org.equipath.element.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * The shape functions of a shape: the polynomials that are 1 at one node and 0 at the others.
 * Immutable.
 *
 * <p>A point is given by its natural coordinates ξ, η, ζ, as many as the shape has dimensions. They
 * run from −1 to 1, or over the unit triangle or tetrahedron. A wedge is the unit triangle along ζ
 * from −1 to 1.
 */
public final class ShapeFunctions {
  private static final Map<Shape, ShapeFunctions> KNOWN = new ConcurrentHashMap<>();

  /** The exponents of ξ, η and ζ in each monomial. */
  private final List<int[]> monomials = new ArrayList<>();

  /** The coefficient of each monomial in the function of each node. */
  private final double[][] coefficients;

  private ShapeFunctions(Shape shape) {
    for (int code = 0; code < Math.pow(3, shape.dimension()); code++) {
      int[] exponents = {code % 3, code / 3 % 3, code / 9};
      if (belongs(shape, exponents)) {
        monomials.add(exponents);
      }
    }
    double[][] vandermonde =
        Arrays.stream(ReferenceCell.nodes(shape))
            .map(node -> monomials.stream().mapToDouble(m -> monomial(m, node, -1)).toArray())
            .toArray(double[][]::new);
    coefficients =
        new LUDecomposition(MatrixUtils.createRealMatrix(vandermonde))
            .getSolver()
            .getInverse()
            .getData();
  }

  /** Returns the functions of a shape. */
  public static ShapeFunctions of(Shape shape) {
    return KNOWN.computeIfAbsent(shape, ShapeFunctions::new);
  }

  private static boolean belongs(Shape shape, int[] exponents) {
    int degree = shape == ReferenceCell.corners(shape) ? 1 : 2;
    if (ReferenceCell.isSimplex(shape)) {
      return Arrays.stream(exponents).sum() <= degree;
    }
    if (ReferenceCell.isWedge(shape)) {
      int across = exponents[0] + exponents[1];
      return across <= degree && exponents[2] <= degree && across + exponents[2] <= degree + 1;
    }
    long squares = Arrays.stream(exponents).filter(exponent -> exponent == 2).count();
    boolean serendipity = shape == Shape.QUAD8 || shape == Shape.HEX20;
    return squares == 0 || (degree == 2 && (squares == 1 || !serendipity));
  }

  /** Returns the function of each node at a point. */
  public double[] values(double[] point) {
    return derivatives(point, -1);
  }

  /** Returns the derivative of each node's function along a natural axis, counted from 0. */
  public double[] derivatives(double[] point, int axis) {
    double[] result = new double[coefficients.length];
    for (int m = 0; m < result.length; m++) {
      double value = monomial(monomials.get(m), point, axis);
      for (int node = 0; node < result.length; node++) {
        result[node] += coefficients[m][node] * value;
      }
    }
    return result;
  }

  private static double monomial(int[] exponents, double[] point, int derivativeAxis) {
    double product = 1;
    for (int axis = 0; axis < 3; axis++) {
      int exponent = exponents[axis];
      double xi = axis < point.length ? point[axis] : 0;
      product *=
          axis == derivativeAxis
              ? exponent * Math.pow(xi, Math.max(exponent - 1, 0))
              : Math.pow(xi, exponent);
    }
    return product;
  }
}
