package org.equipath.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.model.Model;
import org.equipath.problem.Evaluation;
import org.equipath.problem.State;
import org.junit.jupiter.api.Test;

/** What a law or an element of one's own can learn of its temperature, and tell of its yielding. */
class PluginStateTest {
  /** Its stress shows where it is and how warm, and its history records the number of its point. */
  private static final class Probe implements SolidMaterial {
    @Override
    public List<HistoryPart> historyParts() {
      return List.of(new HistoryPart("other", 2), new HistoryPart(ACCUMULATED_PLASTIC_STRAIN, 1));
    }

    @Override
    public void respond(SolidPoint point) {
      point.stress()[0] = point.temperature() - point.initialTemperature();
      point.stress()[1] = point.position()[0];
      point.stress()[2] = point.isStrainLinear() ? 1 : 0;
      Arrays.fill(point.trialHistory(), -1);
      point.trialHistory()[2] = point.index();
    }
  }

  /** The force e (1 + u) of the strain e = u − 0.01 ΔT, times a modulus that equals T. */
  private static final class Swelling implements Element {
    @Override
    public Shape shape() {
      return Shape.POINT;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(Field.U1);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      double modulus = in.temperatures()[0];
      double u = in.values()[0];
      double strain = u - 0.01 * (in.temperatures()[0] - in.initialTemperatures()[0]);
      out.forces()[0] += modulus * strain * (1 + u);
      out.tangent()[0][0] += modulus * (1 + u + strain);
    }
  }

  @Test
  void underSmallDisplacementsHeatGivesAForceAndNoStressStiffness() {
    Element linear = new Swelling().linearized();
    ElementOutput out = new ElementOutput(linear);
    out.reset(true);

    linear.evaluate(
        new ElementInput(
            new double[3],
            new double[] {0.25},
            new double[0],
            new double[] {30, 0, 0},
            new double[] {20, 0, 0}),
        out);

    assertThat(out.forces()[0]).isCloseTo(30 * (0.25 - 0.1), within(1e-12));
    assertThat(out.tangent()[0][0]).isEqualTo(30);
  }

  /** A spring to the ground that is as stiff as it is warm, and yields as far as it is moved. */
  private static final class WarmSpring implements Element {
    @Override
    public Shape shape() {
      return Shape.POINT;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(Field.U1);
    }

    @Override
    public int historySize() {
      return 2;
    }

    @Override
    public IntStream plasticStrainIndices() {
      return IntStream.of(1);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      double stiffness = in.temperatures().length == 0 ? 1 : in.temperatures()[0];
      out.forces()[0] += stiffness * in.values()[0];
      out.tangent()[0][0] += stiffness;
      out.history()[0] = -1;
      out.history()[1] = Math.abs(in.values()[0]);
    }
  }

  @Test
  void aLawInABuiltInSolidKnowsItsPlaceAndTemperature() {
    Specimen brick = Specimen.of(Solid.of(Shape.HEX8, new Probe()).linearized());
    double[][] stress =
        brick
            .element()
            .results(brick.heated(new double[24], 40), new ElementOutput(brick.element()))
            .get("stress");

    for (int node = 0; node < 8; node++) {
      assertThat(stress[node])
          .containsExactly(
              new double[] {40, brick.coordinates()[3 * node], 1, 0, 0, 0}, within(1e-12));
    }
  }

  @Test
  void aBuiltInSolidReportsThePlasticStrainOfAnyLaw() {
    Specimen brick = Specimen.of(Solid.of(Shape.HEX8, new Probe()));
    double[] history = brick.evaluate(brick.input(new double[24])).history();

    assertThat(brick.element().plasticStrainIndices().mapToDouble(i -> history[i]).toArray())
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
  }

  @Test
  void anInputKeepsItsTemperaturesWithOtherValues() {
    Specimen spring = Specimen.of(new WarmSpring());

    assertThat(
            spring.evaluate(spring.heated(new double[1], 40).withValues(new double[] {2})).forces())
        .containsExactly(80);
  }

  @Test
  void aModelShowsThePlasticStrainOfAnElementOfOnesOwn() {
    Model model =
        Model.builder()
            .node(1, 0, 0, 0)
            .element(1, new WarmSpring(), 1)
            .load(1, Field.U1, 1)
            .build();
    Evaluation out = new Evaluation(model);
    out.reset(false);
    model.evaluate(model.start(), new double[] {-0.25}, 1, out);

    assertThat(model.plasticStrains(new State(new double[] {-0.25}, 1, out.history())))
        .containsExactly(0.25);
  }
}
