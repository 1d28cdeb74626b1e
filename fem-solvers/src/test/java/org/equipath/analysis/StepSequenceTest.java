package org.equipath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.UR3;
import static org.equipath.specimens.Specimens.TRUSS_PEAK;
import static org.equipath.specimens.Specimens.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.elements.Bar;
import org.equipath.elements.Pressure;
import org.equipath.elements.Solid;
import org.equipath.materials.Elastic;
import org.equipath.materials.StVenantKirchhoff;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.path.Outcome;
import org.equipath.specimens.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How loads, supports and the solution pass from one step to the next. */
class StepSequenceTest {

  private static final double EULER = Math.PI * Math.PI;

  /** Two bars of stiffness 100 in series along x, from node 1, which is held, to node 3. */
  private static ModelBuilder series() {
    Element bar = Bar.plane(1, new Elastic(100), Bar.Strain.ENGINEERING);
    return Model.builder()
        .node(1, 0, 0)
        .node(2, 1, 0)
        .node(3, 2, 0)
        .element(1, bar, 1, 2)
        .element(2, bar, 2, 3)
        .fix(1, U1, U2)
        .fix(2, U2)
        .fix(3, U2);
  }

  /** A pinned column from node 0 to node 40, whose Euler load is π². */
  private static ModelBuilder column() {
    return Specimens.column(Model.builder(), 0, 40, 0);
  }

  private static AnalysisStep full() {
    return AnalysisStep.toFullLoad();
  }

  @Test
  void aSupportThatIsAddedHoldsItsNodeWhereItIs() {
    Solution end =
        Analysis.of(series(), full().load(3, U1, 10), full().fix(2, U1).load(3, U1, 30))
            .run()
            .solution();

    assertThat(end.value(2, U1)).isCloseTo(0.1, within(1e-9));
    assertThat(end.value(3, U1)).isCloseTo(0.1 + 0.3, within(1e-9));
    assertThat(end.reaction(2, U1)).isCloseTo(10 - 30, within(1e-7));
  }

  @Test
  void theReactionOfARemovedSupportFadesOverTheStep() {
    Analysis released =
        Analysis.of(series(), full().prescribe(3, U1, 0.4), full().removeEarlierSupports());

    assertThat(released.run(AnalysisOptions.defaults().untilLoad(0.25)).solution().value(3, U1))
        .isCloseTo(0.3, within(1e-9));
    assertThat(released.run().solution().value(3, U1)).isCloseTo(0, within(1e-9));
  }

  @Test
  void loadsOfOneStepAddUpAndReplaceThoseOfTheStepBefore() {
    Solution end =
        Analysis.of(series(), full().load(3, U1, 7), full().load(3, U1, 1).load(3, U1, 2))
            .run()
            .solution();

    assertThat(end.reaction(1, U1)).isCloseTo(-3, within(1e-7));
  }

  /** A pressure p on a square with ν = 0 that is held at its sides: E s (s² − 1) / 2 = −p. */
  @Test
  void aLaterStepChangesAFollowerLoad() {
    ModelBuilder square =
        Model.builder()
            .node(1, 0, 0)
            .node(2, 1, 0)
            .node(3, 1, 1)
            .node(4, 0, 1)
            .element(
                1, Solid.planeStrain(Shape.QUAD4, new StVenantKirchhoff(1000, 0), 1), 1, 2, 3, 4)
            .fix(1, U1, U2)
            .fix(2, U1, U2)
            .fix(3, U1)
            .fix(4, U1);
    Element pressure = Pressure.onEdge(Shape.QUAD4, 1);
    Solution end =
        Analysis.of(
                square,
                full().followerLoad(pressure, 20, 3, 4),
                full().followerLoad(pressure, 85.5, 3, 4))
            .run()
            .solution();

    assertThat(1 + end.value(3, U2)).isCloseTo(0.9, within(1e-7));
  }

  @Test
  void aStepThatChangesNothingHasNoPoints() {
    AnalysisResult result =
        Analysis.of(series(), full().load(3, U1, 10), full(), full().load(3, U1, 20)).run();

    assertThat(result.path()).extracting(PathRow::step).containsOnly(1, 3);
    assertThat(result.solution().value(3, U1)).isCloseTo(0.4, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBucklingStepComesOnTopOfThePreloadAndLeavesNoLoadBehind(boolean isSmall) {
    AnalysisStep preload = full().load(40, U1, -4);
    AnalysisResult result =
        Analysis.of(
                column(),
                isSmall ? preload.smallDisplacements() : preload,
                AnalysisStep.buckle(2).load(40, U1, -2),
                full().load(20, U2, 1e-4))
            .run();

    assertThat(result.bucklingFactors()).hasSize(2);
    assertThat(4 + 2 * result.bucklingFactors().get(0)).isCloseTo(EULER, withinPercentage(0.2));
    assertThat(4 + 2 * result.bucklingFactors().get(1)).isCloseTo(4 * EULER, withinPercentage(0.5));
    assertThat(result.solution().reaction(0, U1)).isCloseTo(4, within(1e-5));
    // The beam-column: Q L³ / 48 EI, times 3 (tan u − u) / u³ with u = L √(P / EI) / 2 = 1.
    assertThat(result.solution().value(20, U2))
        .isCloseTo(1e-4 / 48 * 3 * (Math.tan(1) - 1), withinPercentage(0.3));
  }

  @Test
  void theListenerGetsTheModesOfABucklingStep() {
    List<AnalysisPoint> points = new ArrayList<>();
    AnalysisResult result =
        Analysis.of(column(), AnalysisStep.buckle(1).load(40, U1, -1)).run(points::add);

    assertThat(points).hasSize(1);
    assertThat(points.get(0).bucklingModes().get(0).value(10, U2))
        .isCloseTo(Math.sin(Math.PI / 4), within(1e-4));
    assertThat(result.summary()).startsWith("Buckling factors: 9.8");
  }

  @Test
  void aColumnInTensionHasNoModeForAnImperfection() {
    AnalysisStep pull = AnalysisStep.buckle(1).load(40, U1, 1);
    AnalysisResult result = Analysis.of(column(), pull).run();

    assertThat(result.bucklingFactors()).isEmpty();
    assertThat(result.explanation()).contains("does not make the structure buckle");
    assertThatThrownBy(
            () -> Analysis.of(column(), pull, full().imperfection(1, 1, 0.1).load(40, U1, 1)).run())
        .hasMessageContaining("step 1 found only 0 buckling modes");
  }

  @ParameterizedTest
  @CsvSource({"9, false", "11, true"})
  void aLinearStepWarnsAboveEulersLoad(double load, boolean warns) {
    AnalysisResult result =
        Analysis.of(column(), full().smallDisplacements().load(40, U1, -load)).run();

    assertThat(result.warnings().stream().anyMatch(text -> text.contains("past buckling")))
        .isEqualTo(warns);
    assertThat(result.summary()).contains("Step 1 is linear");
  }

  /** A moment M at one end of a pinned beam turns that end by M L / 3 EI. */
  @Test
  void aLinearStepWarnsOfALargeRotation() {
    AnalysisResult result =
        Analysis.of(column(), full().smallDisplacements().load(0, UR3, 0.45)).run();

    assertThat(result.warnings()).singleElement().asString().contains("a rotation of 0.15 rad");
  }

  @Test
  void aDrivenNodeReportsItsForceAndThePeakOfThat() {
    AnalysisResult result =
        Analysis.of(truss(), full().prescribe(2, U2, -2))
            .run(AnalysisOptions.defaults().withPointsAtLoads((3 - Math.sqrt(3)) / 2));

    assertThat(result.monitors()).containsExactly("U2@2", "RF2@2");
    assertThat(result.path())
        .allSatisfy(
            row -> {
              double height = 3 + row.monitors().get("U2@2");
              assertThat(-row.monitors().get("RF2@2"))
                  .isCloseTo(8 * height * (9 - height * height), within(1e-6));
            });
    assertThat(result.summary())
        .contains(
            String.format(Locale.ROOT, "%.3f, at U2@2 = %.4f", -TRUSS_PEAK, Math.sqrt(3) - 3));
  }

  @Test
  void aStepThatEndsEarlyIsTheLast() {
    AnalysisResult result =
        Analysis.of(truss(), full().load(2, U2, -224), full().load(2, U2, 0))
            .run(AnalysisOptions.defaults().withMaxSteps(2));

    assertThat(result.outcome()).contains(Outcome.STEP_LIMIT);
    assertThat(result.path()).extracting(PathRow::step).containsOnly(1);
    assertThat(result.explanation()).startsWith("in step 1");
  }
}
