package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.stream.IntStream;
import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.materials.Elastoplastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Gauge;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.ForwardingProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bundles of parallel bars of unit length, with E = 100, pulled through a spring. */
class ManyYieldingBarsTest {
  /** The bars share the area 1. Their yield stresses are spread evenly about 1. */
  private static Model bundle(int bars, double spread, double hardening, double spring) {
    ModelBuilder builder = Model.builder().node(1, 0, 0).node(2, 1, 0).node(3, 2, 0);
    for (int bar = 0; bar < bars; bar++) {
      double strength = 1 + spread * ((bar + 0.5) / bars - 0.5);
      Elastoplastic law = Elastoplastic.linear(100, strength, hardening);
      builder.element(bar + 1, Bar.plane(1.0 / bars, law, Bar.Strain.ENGINEERING), 1, 2);
    }
    return builder
        .element(bars + 1, Bar.plane(1, new Elastic(spring), Bar.Strain.ENGINEERING), 2, 3)
        .fix(1, U1, U2)
        .fix(2, U2)
        .fix(3, U2)
        .load(3, U1, 1)
        .build();
  }

  /** Tells the tracer the accumulated plastic strains, the second number in each bar's history. */
  private static Problem yielding(Model bundle) {
    return new ForwardingProblem(bundle) {
      @Override
      public void evaluate(State from, double[] unknowns, double loadFactor, Evaluation out) {
        bundle.evaluate(from, unknowns, loadFactor, out);
      }

      @Override
      public double[] plasticStrains(State at) {
        return IntStream.range(0, at.history().length / 2)
            .mapToDouble(bar -> at.history()[2 * bar + 1])
            .toArray();
      }
    };
  }

  /** The plastic limit load is the mean yield stress. The manual allows a plateau 0.1 %. */
  @ParameterizedTest
  @ValueSource(ints = {3, 12})
  void aPlateauIsALimitPointAndEndsAPathTowardAHigherLoad(int bars) {
    PathResult path = PathTracer.auto().untilLoad(1.2).trace(yielding(bundle(bars, 0.8, 1e-6, 50)));

    assertThat(path.criticalPoints())
        .singleElement()
        .satisfies(limit -> assertThat(limit.loadFactor()).isCloseTo(1, withinPercentage(0.1)));
    assertThat(path.outcome()).isEqualTo(Outcome.NO_CONVERGENCE);
    assertThat(path.explanation()).contains("collapses");
  }

  /** All bars yield at once. The way on leads back beside the line of elastic unloading. */
  @ParameterizedTest
  @CsvSource({"-20, 5", "-50, 1", "-5, 2", "-5, 50"})
  void aSharpPeakIsPassedOnTheBranchThatGoesOnYielding(double hardening, double spring) {
    Model model = bundle(12, 0, hardening, spring);

    PathResult path = PathTracer.auto().until(Gauge.LOAD_FACTOR, 0.2, 2).trace(yielding(model));

    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertThat(path.criticalPoints())
        .singleElement()
        .satisfies(peak -> assertThat(peak.loadFactor()).isCloseTo(1, withinPercentage(0.1)));
    // The strain is σ/E plus the plastic strain (σ − 1)/H.
    assertThat(model.solution(path.last().state()).value(2, U1))
        .isCloseTo(0.2 / 100 - 0.8 / hardening, within(1e-6));
  }
}
