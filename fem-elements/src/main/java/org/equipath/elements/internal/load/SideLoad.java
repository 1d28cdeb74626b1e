package org.equipath.elements.internal.load;

import static org.equipath.element.internal.geometry.Geometry.combination;
import static org.equipath.element.internal.geometry.Geometry.unit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.element.internal.Matrices;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.energy.NodeValues;
import org.equipath.elements.internal.energy.Vec;
import org.equipath.elements.internal.structure.properties.Traction;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * A traction on a face of a solid, on a shell, or on an edge of a shell or a plane solid.
 *
 * <p>Its direction is held in the side's own axes, which turn with it: two in the side, and last
 * the normal. On an edge, the first runs along it and the second points into the element.
 *
 * @param shape that of the surface
 * @param edge the number of the edge, from 1; or 0 for the surface itself
 */
public record SideLoad(
    Shape shape, int edge, int dimension, double thickness, boolean isRevolved, Traction traction)
    implements FormulaLoad {
  /**
   * The side at one point.
   *
   * @param axes its undeformed axes
   * @param first its deformed first axis
   * @param normal its deformed normal
   * @param measure the area or length on which the traction acts, for a unit of the natural one
   */
  private record Frame(double[][] axes, Vec first, Vec normal, DerivativeStructure measure) {}

  @Override
  public List<Field> fields(int node) {
    return Field.STANDARD.subList(0, traction.kind() == Traction.Kind.MOMENT ? 6 : dimension);
  }

  @Override
  public void apply(NodeValues at, ObjIntConsumer<Vec> force, ObjIntConsumer<Vec> moment) {
    Integration rule =
        Integration.of(edge == 0 ? shape : Shape.LINE2, shape.nodeCount() > 4 ? 3 : 2);
    double[][] corners = ReferenceCell.nodes(ReferenceCell.corners(shape));
    double[] start = corners[Math.max(0, edge - 1)];
    double[] half = Vectors.scaled(0.5, Vectors.minus(corners[edge % corners.length], start));
    ShapeFunctions functions = ShapeFunctions.of(shape);
    for (double[] point : rule.points) {
      double[] natural = edge == 0 ? point : Vectors.plus(start, 1 + point[0], half);
      double[] values = functions.values(natural);
      double[][] slopes = {functions.derivatives(natural, 0), functions.derivatives(natural, 1)};
      Frame frame = edge == 0 ? onFace(at, slopes) : onEdge(at, values, slopes, half);
      Vec load = load(at, values, frame).times(point[3] * thickness);
      for (int a = 0; a < values.length; a++) {
        (traction.kind() == Traction.Kind.MOMENT ? moment : force).accept(load.times(values[a]), a);
      }
    }
  }

  private Frame onFace(NodeValues at, double[][] slopes) {
    double[][] base = {
      combination(slopes[0], at.coordinates()), combination(slopes[1], at.coordinates())
    };
    double[] area = Rotation.cross(base[0], base[1]);
    double[] first = unit(base[0]);
    double[] second = Rotation.cross(unit(area), first);
    Vec alongXi = at.position(slopes[0]);
    Vec alongEta = at.position(slopes[1]);
    Vec normal = alongXi.cross(alongEta);
    // The rotation in F = R U takes the first axis to F e₁ + F e₂ × n.
    Vec stretched = alongXi.times(1 / Vectors.norm(base[0]));
    Vec across =
        alongEta
            .minus(stretched.times(Vectors.dot(base[1], first)))
            .times(1 / Vectors.dot(base[1], second));
    Vec turned = stretched.plus(across.cross(normal.unit())).unit();
    DerivativeStructure measure =
        traction.stretches() ? normal.norm() : normal.x().newInstance(Vectors.norm(area));
    return new Frame(new double[][] {first, second, unit(area)}, turned, normal.unit(), measure);
  }

  private Frame onEdge(NodeValues at, double[] values, double[][] slopes, double[] half) {
    double[] slope = Vectors.plus(Vectors.scaled(half[0], slopes[0]), half[1], slopes[1]);
    double[] along = combination(slope, at.coordinates());
    double[] normal =
        unit(
            Rotation.cross(
                combination(slopes[0], at.coordinates()),
                combination(slopes[1], at.coordinates())));
    Vec now = at.position(slope);
    DerivativeStructure length =
        traction.stretches() ? now.norm() : now.x().newInstance(Vectors.norm(along));
    if (isRevolved) {
      double radius = Geometry.interpolate(values, at.coordinates(), 0);
      length =
          length
              .multiply(2 * Math.PI)
              .multiply(
                  traction.stretches() ? at.position(values).x() : length.newInstance(radius));
    }
    double[][] axes = {unit(along), Rotation.cross(normal, unit(along)), normal};
    Vec turnedNormal = at.position(slopes[0]).cross(at.position(slopes[1])).unit();
    return new Frame(axes, now.unit(), turnedNormal, length);
  }

  private Vec load(NodeValues at, double[] values, Frame frame) {
    double[] own = components(frame.axes);
    List<Vec> now =
        traction.turns()
            ? List.of(frame.first, frame.normal.cross(frame.first), frame.normal)
            : Arrays.stream(frame.axes).map(frame.first::constant).toList();
    Vec load =
        now.get(0)
            .times(own[0])
            .plus(now.get(1).times(own[1]))
            .plus(now.get(2).times(own[2]))
            .times(frame.measure);
    if (traction.kind() != Traction.Kind.HYDROSTATIC) {
      return load;
    }
    DerivativeStructure depth =
        at.position(values)
            .get(dimension - 1)
            .subtract(traction.data().get(0))
            .divide(traction.data().get(1) - traction.data().get(0));
    return depth.getValue() > 0 ? load.times(depth) : load.times(0);
  }

  /** Returns the direction in the undeformed axes of the side. */
  private double[] components(double[][] axes) {
    return switch (traction.kind()) {
      case PRESSURE, HYDROSTATIC -> edge == 0 ? new double[] {0, 0, 1} : new double[] {0, 1, 0};
      case ALONG, MOMENT -> new double[] {1, 0, 0};
      case TRANSVERSE -> new double[] {0, 0, -1};
      case TRACTION, SHEAR -> {
        double[] direction =
            unit(traction.data().stream().mapToDouble(Double::doubleValue).toArray());
        double[] own = Matrices.times(axes, direction);
        if (traction.kind() == Traction.Kind.SHEAR) {
          own[edge == 0 ? 2 : 1] = 0;
        }
        if (Vectors.norm(own) < 1e-6) {
          throw new InvalidModelException(
              "the direction of a shear traction is normal to its surface");
        }
        yield unit(own);
      }
    };
  }
}
