package org.equipath.elements.internal.solid;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.geometry.IntegrationPoint;
import org.equipath.element.geometry.Quadrature;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.elements.Continuum;
import org.equipath.elements.internal.energy.Differentiator;
import org.equipath.elements.internal.energy.GreenStrain;
import org.equipath.materials.Strain;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * Integrates an energy density. The variables at a point are, for each field, its value and its
 * three derivatives. They are linear in the DOFs, v = B d, so f = ∫ Bᵀ W′ and K = ∫ Bᵀ W″ B.
 */
public final class DensityElement implements Element {
  private static final List<Field> DISPLACEMENTS = Field.STANDARD.subList(0, 3);

  private final Quadrature rule;
  private final List<Field> fields;
  private final Continuum.Density density;

  /** The three displacements, whether or not the nodes carry them, then the other fields. */
  private final List<Field> pointFields;

  private final int[] firstVariable;
  private final Differentiator differentiator;

  private record Variables(List<Field> fields, DerivativeStructure[] all, double[] position)
      implements Continuum.Point {
    @Override
    public DerivativeStructure value(Field field) {
      return all[first(field)];
    }

    @Override
    public DerivativeStructure[] gradient(Field field) {
      return Arrays.copyOfRange(all, first(field) + 1, first(field) + 4);
    }

    @Override
    public Strain strain() {
      return GreenStrain.of(
          DISPLACEMENTS.stream().map(this::gradient).toArray(DerivativeStructure[][]::new));
    }

    private int first(Field field) {
      if (!fields.contains(field)) {
        throw new InvalidModelException(
            "the energy asks for the field " + field + ", which its element does not carry");
      }
      return 4 * fields.indexOf(field);
    }
  }

  public DensityElement(Quadrature rule, List<Field> fields, Continuum.Density density) {
    if (fields.isEmpty() || Set.copyOf(fields).size() < fields.size()) {
      throw new InvalidModelException(
          "an element needs fields, each of them once, but has " + fields);
    }
    this.rule = rule;
    this.fields = List.copyOf(fields);
    this.density = density;
    pointFields = Stream.concat(DISPLACEMENTS.stream(), fields.stream()).distinct().toList();
    firstVariable = fields.stream().mapToInt(field -> 4 * pointFields.indexOf(field)).toArray();
    differentiator = new Differentiator(4 * pointFields.size());
  }

  @Override
  public Shape shape() {
    return rule.shape();
  }

  @Override
  public List<Field> fields(int node) {
    return fields;
  }

  @Override
  public void checkGeometry(double[] coordinates) {
    if (shape().dimension() > 1) {
      Integration.full(shape()).requirePositiveVolume(coordinates);
    } else if (shape().dimension() == 1) {
      Geometry.requireLength(coordinates, 3);
    }
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    int n = fields.size();
    for (IntegrationPoint point : rule.over(in.coordinates())) {
      double[][] b = functions(point);
      double[] variables = variables(b, in.values());
      // The strain cannot tell a mirror image from a rotation, so an inverted point is refused.
      double weight =
          shape().dimension() < 2 || Geometry.determinant(deformation(variables)) > 0
              ? point.measure()
              : Double.NaN;
      Differentiator.Derivatives energy = derivatives(point, variables, in, out.wantsTangent());
      for (int i = 0; i < out.forces().length; i++) {
        double[] row = new double[variables.length];
        for (int k = 0; k < 4; k++) {
          out.forces()[i] += weight * b[i / n][k] * energy.gradient()[firstVariable[i % n] + k];
          if (out.wantsTangent()) {
            Vectors.addTo(row, weight * b[i / n][k], energy.hessian()[firstVariable[i % n] + k]);
          }
        }
        for (int j = 0; out.wantsTangent() && j <= i; j++) {
          for (int k = 0; k < 4; k++) {
            out.tangent()[i][j] += row[firstVariable[j % n] + k] * b[j / n][k];
          }
        }
      }
    }
  }

  /** Returns the Cauchy stress σ = (∂W/∂F) Fᵀ / J, from the points of the full rule. */
  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    if (shape().dimension() < 2 || Collections.disjoint(fields, DISPLACEMENTS)) {
      return Map.of();
    }
    List<IntegrationPoint> points = Quadrature.full(shape()).over(in.coordinates());
    return StressRecovery.atNodes(
        Integration.full(shape()),
        (cauchy, g) -> {
          double[] variables = variables(functions(points.get(g)), in.values());
          double[] gradient = derivatives(points.get(g), variables, in, false).gradient();
          double[] f = deformation(variables);
          double[] piola = new double[9];
          Arrays.setAll(piola, k -> gradient[4 * (k % 3) + 1 + k / 3] / Geometry.determinant(f));
          StressRecovery.timesTranspose(piola, f, cauchy);
        });
  }

  private Differentiator.Derivatives derivatives(
      IntegrationPoint point, double[] variables, ElementInput in, boolean withHessian) {
    double size = TangentDerivative.size(in.coordinates());
    return differentiator.of(
        all -> density.of(new Variables(pointFields, all, point.position())),
        variables,
        k -> k < 12 && k % 4 == 0 ? size : Math.max(1, Math.abs(variables[k])),
        withHessian);
  }

  /** Returns the function of each node and its three derivatives. */
  private double[][] functions(IntegrationPoint point) {
    double[][] b = new double[shape().nodeCount()][];
    Arrays.setAll(
        b,
        a ->
            new double[] {
              point.value(a), point.gradient(a, 0), point.gradient(a, 1), point.gradient(a, 2)
            });
    return b;
  }

  private double[] variables(double[][] b, double[] values) {
    int n = fields.size();
    double[] variables = new double[4 * pointFields.size()];
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < 4; k++) {
        // Gradients are taken relative to the first node, so that a translation costs no digits.
        variables[firstVariable[i % n] + k] +=
            b[i / n][k] * (values[i] - (k == 0 ? 0 : values[i % n]));
      }
    }
    return variables;
  }

  /** Returns F by rows. */
  private static double[] deformation(double[] variables) {
    double[] f = new double[9];
    Arrays.setAll(f, k -> variables[4 * (k / 3) + 1 + k % 3] + (k % 4 == 0 ? 1 : 0));
    return f;
  }
}
