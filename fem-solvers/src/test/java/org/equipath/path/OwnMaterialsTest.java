package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.Bar;
import org.equipath.elements.Continuum;
import org.equipath.elements.Solid;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.materials.Elastoplastic;
import org.equipath.materials.StVenantKirchhoff;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Quantity;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

/** Paths of materials and elements as users write them. */
class OwnMaterialsTest {
  private static final double MODULUS = 1000;
  private static final double POISSON = 0.3;
  private static final double DECAY = 0.01;

  /** The corners of the unit cube. The first four are the unit square. */
  private static final double[] UNIT_CUBE = {
    0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1
  };

  /** S = exp(−κ/κ₀) C E, where κ is the largest E₁₁ so far. */
  private record Damage(double poisson, boolean isSymmetric) implements SolidMaterial {
    @Override
    public List<HistoryPart> historyParts() {
      return List.of(new HistoryPart("largest_strain", 1));
    }

    @Override
    public void respond(SolidPoint point) {
      new StVenantKirchhoff(MODULUS, poisson).respond(point);
      boolean loading = point.strain()[0] > point.history()[0];
      point.trialHistory()[0] = loading ? point.strain()[0] : point.history()[0];
      double intact = Math.exp(-point.trialHistory()[0] / DECAY);
      for (int i = 0; i < 6; i++) {
        point.stress()[i] *= intact;
        MathArrays.scaleInPlace(intact, point.tangent()[i]);
        point.tangent()[i][0] -= loading ? point.stress()[i] / DECAY : 0;
      }
    }
  }

  /** One element on its planes of symmetry, whose far faces stay flat. Node 3 is at x = y = 1. */
  private static ModelBuilder specimen(Element element) {
    double[] x = Arrays.copyOf(UNIT_CUBE, 3 * element.shape().nodeCount());
    int[] nodes = IntStream.rangeClosed(1, x.length / 3).toArray();
    ModelBuilder model = Model.builder();
    Arrays.stream(nodes)
        .forEach(node -> model.node(node, x[3 * node - 3], x[3 * node - 2], x[3 * node - 1]));
    for (int k = 0; k < x.length; k++) {
      Field field = Field.STANDARD.get(k % 3);
      if (x[k] == 0) {
        model.fix(k / 3 + 1, field);
      } else if (x[k] == 1 && k % 3 < 2 && k / 3 != 2) {
        model.tie(Map.of(new Dof(k / 3 + 1, field), 1.0, new Dof(3, field), -1.0));
      }
    }
    return model.element(1, element, nodes);
  }

  @Test
  void damageUnderEqualForcesPeaksWhereTheFormulaSays() {
    Model model =
        specimen(Solid.planeStrain(Shape.QUAD4, new Damage(POISSON, false), 1))
            .load(3, U1, 1)
            .load(3, U2, 1)
            .build();

    PathResult path = PathTracer.auto().until(model.gauge(3, U1), 0.03).trace(model);

    // The force is √(1 + 2e) · 2(λ + μ) e · exp(−e/κ₀). Its peak solves 2e² + (1 − 3κ₀) e = κ₀.
    double e = (3 * DECAY - 1 + Math.sqrt((1 - 3 * DECAY) * (1 - 3 * DECAY) + 8 * DECAY)) / 4;
    double peak =
        Math.sqrt(1 + 2 * e)
            * MODULUS
            / ((1 + POISSON) * (1 - 2 * POISSON))
            * e
            * Math.exp(-e / DECAY);
    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertThat(path.criticalPoints().get(0).kind()).isEqualTo(CriticalPoint.Kind.LIMIT);
    assertThat(path.criticalPoints().get(0).loadFactor())
        .isCloseTo(peak, within(1e-6))
        .isCloseTo(7.14535, within(1e-5));
  }

  @Test
  void aLinearizedSolidKeepsItsLawAndShowsItsHistory() {
    SolidMaterial damage = new Damage(0, false);
    for (Element element :
        List.of(
            Solid.of(Shape.HEX8, damage),
            Solid.incompatibleModes(damage),
            Solid.planeStress(Shape.QUAD4, damage, 1))) {
      Model model = specimen(element.linearized()).load(3, U1, 1).build();

      PathResult path = PathTracer.auto().until(model.gauge(3, U1), DECAY / 2).trace(model);

      double stress = MODULUS * DECAY / 2 * Math.exp(-0.5);
      Map<String, double[][]> results = model.solution(path.last().state()).elementResults().get(0);
      assertThat(path.last().loadFactor()).isCloseTo(stress, within(1e-6));
      assertThat(results.get("stress")[0][0]).isCloseTo(stress, within(1e-6));
      assertThat(results.get("largest_strain")[0][0]).isCloseTo(DECAY / 2, within(1e-9));
    }
  }

  /** Hands everything to another element, but has no linearized() of its own. */
  private record Wrapper(Element inner) implements Element {
    @Override
    public Shape shape() {
      return inner.shape();
    }

    @Override
    public List<Field> fields(int node) {
      return inner.fields(node);
    }

    @Override
    public int historySize() {
      return inner.historySize();
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      inner.evaluate(in, out);
    }
  }

  @Test
  void anElementThatCannotKeepItsPlasticitySaysSo() {
    Element bar =
        new Wrapper(Bar.plane(1, Elastoplastic.linear(MODULUS, 1, 10), Bar.Strain.ENGINEERING))
            .linearized();
    Model model =
        Model.builder()
            .node(1, 0, 0)
            .node(2, 1, 0)
            .element(1, bar, 1, 2)
            .fix(1, U1, U2)
            .fix(2, U2)
            .load(2, U1, 1)
            .build();

    assertThat(PathTracer.auto().untilLoad(0.9).trace(model).last().state().unknown(0))
        .isCloseTo(0.9 / MODULUS, within(1e-12));
    assertThatThrownBy(() -> PathTracer.auto().untilLoad(2).trace(model))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("Wrapper yields");
  }

  @Test
  void aDielectricFilmFromItsEnergyPullsIn() {
    Field potential = Field.of("EPOT", Quantity.MULTIPLIER);
    Element film =
        Continuum.of(
            Shape.QUAD4,
            List.of(U1, U2, potential),
            point -> {
              var strain = point.strain();
              var rubber = strain.i1().divide(2).subtract(strain.j().log());
              return rubber.subtract(
                  strain.inverseForm(point.gradient(potential)).multiply(strain.j()).divide(2));
            });
    Model model =
        specimen(film)
            .fix(2, U1)
            .fix(1, potential)
            .fix(2, potential)
            .prescribe(3, potential, 1)
            .prescribe(4, potential, 1)
            .build();

    PathResult path = PathTracer.auto().untilCriticalPoint(1).trace(model);

    // Held at its sides: s − 1/s + V²/2s² = 0, so V² = 2(s − s³), which peaks at s² = 1/3.
    assertThat(path.last().loadFactor()).isCloseTo(Math.sqrt(4 / Math.sqrt(27)), within(1e-6));
  }
}
