package org.equipath.io.internal.deck.constraints;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.kinematics.StructuralElement;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.Face;
import org.equipath.problem.internal.Vectors;

/** The geometry of a face or an edge. */
final class Facet {
  private static final int ITERATIONS = 12;

  final Face face;
  final Shape shape;
  final int[] nodes;
  final double[] coordinates;
  final double[] centre;
  final double size;

  Facet(DeckMesh mesh, Face face) {
    this.face = face;
    shape = face.shape();
    nodes = face.nodes();
    coordinates = mesh.coordinates(nodes);
    centre = centre(coordinates);
    size = TangentDerivative.size(coordinates);
  }

  static double[] centre(double[] coordinates) {
    double[] sum = new double[3];
    for (int k = 0; k < coordinates.length; k++) {
      sum[k % 3] += 3 * coordinates[k] / coordinates.length;
    }
    return sum;
  }

  double[] values(double[] natural) {
    return ShapeFunctions.of(shape).values(natural);
  }

  double[] at(double[] natural) {
    return ReferenceCell.map(shape, coordinates, natural);
  }

  List<double[]> corners() {
    return Arrays.stream(ReferenceCell.nodes(ReferenceCell.corners(shape))).map(this::at).toList();
  }

  /**
   * Returns the unit normal at the centre; that of an edge in the xy plane points into its element.
   */
  double[] normal() {
    double[] middle = Integration.of(shape, 1).points[0];
    return StructuralElement.unit(
        shape.dimension() == 1
            ? Rotation.cross(new double[] {0, 0, 1}, tangent(middle, 0))
            : Rotation.cross(tangent(middle, 0), tangent(middle, 1)));
  }

  /** Returns how far the side of a shell can be from its nodes. */
  double reach() {
    DeckMesh.Member member = face.member();
    return member.isShell() && !face.isEdge()
        ? requireNonNull(member.section).volumeFactor(member)
        : 0;
  }

  private double[] tangent(double[] natural, int axis) {
    return StructuralElement.combination(
        ShapeFunctions.of(shape).derivatives(natural, axis), coordinates);
  }

  /**
   * Returns the natural coordinates of the foot of a point, by Gauss and Newton. They may lie
   * outside.
   */
  double[] foot(double[] point) {
    double[] natural = Arrays.copyOf(Integration.of(shape, 1).points[0], 3);
    double change = 1;
    for (int iteration = 0; iteration < ITERATIONS && change > 1e-13; iteration++) {
      double[] gap = Vectors.minus(point, at(natural));
      double[] a = tangent(natural, 0);
      double[] b = shape.dimension() == 1 ? Geometry.across(a) : tangent(natural, 1);
      double[] normal = Rotation.cross(a, b);
      double area = Vectors.dot(normal, normal);
      double[] step = {
        Vectors.dot(Rotation.cross(gap, b), normal) / area,
        shape.dimension() == 1 ? 0 : Vectors.dot(Rotation.cross(a, gap), normal) / area,
        0
      };
      Vectors.addTo(natural, 1, step);
      change = Vectors.norm(step);
    }
    return natural;
  }

  /** Returns natural coordinates close by that lie within the facet. */
  double[] within(double[] natural) {
    boolean isTriangle = ReferenceCell.isSimplex(shape);
    double[] inside =
        Arrays.stream(natural)
            .map(value -> Math.max(isTriangle ? 0 : -1, Math.min(1, value)))
            .toArray();
    return isTriangle ? Vectors.scaled(1 / Math.max(1, inside[0] + inside[1]), inside) : inside;
  }
}
