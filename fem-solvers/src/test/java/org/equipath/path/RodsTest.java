package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;
import static org.equipath.element.Field.UR1;
import static org.equipath.element.Field.UR2;
import static org.equipath.element.Field.UR3;
import static org.equipath.specimens.Specimens.column;

import java.util.stream.IntStream;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.BeamSection;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.specimens.Specimens;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths of round rods, which turn far in space and buckle in any plane. */
class RodsTest {

  private static double[] moved(Solution solution, int node, int firstField) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> solution.value(node, Field.STANDARD.get(firstField + i)))
        .toArray();
  }

  private static Solution solve(Model model, PathTracer method, double load) {
    PathResult path = method.untilLoad(load).trace(model);
    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    return model.solution(path.last().state());
  }

  /** A moment along the axis and one across it coil a round rod into a helix. */
  @Test
  void aRodCoilsIntoAHelixWhateverTheStep() {
    Model rod =
        Specimens.rod(
                BeamSection.general(1e5, 1, 1, 1).beam(Shape.LINE3, 1, 0, 0, 0, 1), 20, 1, 0, 0)
            .fix(1, U1, U2, U3, UR1, UR2, UR3)
            .load(41, UR1, 6)
            .load(41, UR3, 8)
            .build();

    // Converged further than by default, so that any difference is due to the steps.
    ConvergenceTest tight = ConvergenceTest.relative(1e-9, 60);
    Solution coiled = solve(rod, PathTracer.auto().withConvergenceTest(tight), 1);
    Solution stepped =
        solve(rod, PathTracer.loadControl().withFirstIncrement(0.03).withConvergenceTest(tight), 1);

    // The tangent turns about the moment's axis (0.6, 0, 0.8) at the rate 10.
    double[] tip = {
      0.36 + 0.064 * Math.sin(10) - 1, 0.08 * (1 - Math.cos(10)), 0.48 - 0.048 * Math.sin(10)
    };
    assertThat(moved(coiled, 41, 0))
        .containsExactly(tip, within(2e-3))
        .containsExactly(moved(stepped, 41, 0), within(1e-7));
    assertThat(moved(coiled, 41, 3)).containsExactly(moved(stepped, 41, 3), within(1e-6));
    assertThat(coiled.reaction(1, UR1)).isCloseTo(-6, within(1e-4));
  }

  /**
   * It can buckle in any plane. At an end rotation of 60°, the elastica carries 1.15172 times
   * Euler's load.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRoundColumnFollowsOneBranchOfItsDoubleBifurcation(boolean isSkew) {
    double[] axis = isSkew ? new double[] {3.0 / 13, 4.0 / 13, 12.0 / 13} : new double[] {1, 0, 0};
    ModelBuilder builder =
        Specimens.rod(BeamSection.general(1e6, 1, 1, 2).beam(Shape.LINE2, 1, 0, 0, 1, 0), 20, axis)
            .fix(1, U1, U2, U3, UR1, UR2, UR3);
    IntStream.range(0, 3)
        .forEach(i -> builder.load(21, Field.STANDARD.get(i), -axis[i] * Math.PI * Math.PI / 4));
    Model column = builder.build();

    PathResult path = PathTracer.auto().withBranch(1).untilLoad(1.15172).trace(column);

    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertThat(path.criticalPoints())
        .singleElement()
        .extracting(CriticalPoint::multiplicity)
        .isEqualTo(2);
    assertThat(MathArrays.safeNorm(moved(column.solution(path.last().state()), 21, 3)))
        .isCloseTo(Math.PI / 3, withinPercentage(0.5));
  }
}
