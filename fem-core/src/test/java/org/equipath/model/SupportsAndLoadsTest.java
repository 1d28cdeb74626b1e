package org.equipath.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Field;
import org.equipath.model.Specimens.Bar;
import org.equipath.model.Specimens.Ground;
import org.equipath.model.Specimens.LinePressure;
import org.equipath.model.Specimens.Slider;
import org.equipath.model.Specimens.Spring;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.StepSettings;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.model.internal.results.Results;
import org.equipath.problem.Quantity;
import org.equipath.problem.Tangent;
import org.junit.jupiter.api.Test;

class SupportsAndLoadsTest {
  private static ModelBuilder anchored() {
    return Model.builder().node(1, 0, 0).element(1, new Ground(4, U1, U2), 1);
  }

  private static ModelBuilder bar() {
    return Model.builder()
        .node(1, 0, 0)
        .node(2, 2, 0)
        .element(1, new Bar(100, 1e-3), 1, 2)
        .fix(1, U1, U2, U3)
        .fix(2, U3);
  }

  @Test
  void anInclinedRollerTakesTheLoadAcrossItsTrack() {
    Model model =
        anchored().fix(Map.of(new Dof(1, U1), 1.0, new Dof(1, U2), -1.0)).load(1, U1, 8).build();
    Solution solution = Statics.solve(model, 1);
    assertThat(solution.value(1, U1)).isCloseTo(1, within(1e-12));
    assertThat(solution.value(1, U2)).isCloseTo(1, within(1e-12));
    assertThat(solution.reaction(1, U1)).isCloseTo(-4, within(1e-12));
    assertThat(solution.reaction(1, U2)).isCloseTo(4, within(1e-12));
  }

  @Test
  void aLeverPassesOnTheForceInTheInverseRatioOfTheMotions() {
    Model model =
        anchored()
            .node(2, 1, 0)
            .tie(Map.of(new Dof(2, U1), 1.0, new Dof(1, U1), -3.0))
            .load(2, U1, 2)
            .build();
    Solution solution = Statics.solve(model, 1);
    assertThat(solution.value(1, U1)).isCloseTo(1.5, within(1e-12));
    assertThat(model.gauge(2, U1).read(solution.state())).isCloseTo(4.5, within(1e-12));
    assertThat(model.fields(2)).containsExactly(U1);
    assertThat(model.isHeld(2, U1)).isFalse();
  }

  @Test
  void aLaterModelMovesItsSupportsFromWhereTheyWere() {
    Solution first = Statics.solve(anchored().load(1, U1, 4).load(1, U2, 8).build(), 1);
    ModelBuilder builder = anchored().startFrom(first).prescribe(1, U1, 3).fix(1, U2);
    Definition.of(builder).belongTo(new StepSettings(0.5, false, false));
    Model model = builder.build();
    Solution halfway = Statics.solve(model, 0.75);
    assertThat(model.start().loadFactor()).isEqualTo(0.5);
    assertThat(halfway.value(1, U1)).isCloseTo(2, within(1e-12));
    assertThat(halfway.reaction(1, U2)).isCloseTo(8, within(1e-12));
    assertThat(model.gauge(1, U2).isConstant()).isTrue();
    assertThat(model.supportMotion(1)).isCloseTo(3, within(1e-12));
    assertThat(model.isDrivenFromOutside()).isTrue();
  }

  @Test
  void onlyWhatFollowsTheLoadFactorCountsAsProportional() {
    assertThat(anchored().preload(1, U1, 1).fix(1, U2).hasProportionalLoads()).isFalse();
    assertThat(anchored().load(1, U1, 1).hasProportionalLoads()).isTrue();
    assertThat(anchored().prescribe(1, U1, 1).hasProportionalLoads()).isTrue();
    assertThat(bar().followerLoad(new LinePressure(), 0, 1, 1, 2).hasProportionalLoads()).isTrue();
  }

  @Test
  void aPressureTurnsWithItsLine() {
    Model model =
        bar()
            .prescribe(2, U1, -2)
            .prescribe(2, U2, 2)
            .followerLoad(new LinePressure(), 1, 2, 1, 2)
            .build();
    Solution upright = Statics.solve(model, 1);
    assertThat(upright.reaction(2, U1)).isCloseTo(3, within(1e-12));
    assertThat(upright.reaction(2, U2)).isCloseTo(0, within(1e-12));
    assertThat(Results.of(upright).loads())
        .containsExactly(new double[] {-3, 0, 0, -3, 0, 0}, within(1e-12));
  }

  @Test
  void aHeatedBarBetweenWallsPushesOnThemAndLosesLateralStiffness() {
    ModelBuilder builder = bar().fix(2, U1);
    Definition.of(builder).startTemperatures(new double[] {20, 0, 0, 20, 0, 0}, 1e-3);
    Definition.of(builder).addTemperatureRise(1, 0, new Magnitude(10, 40));
    Model model = builder.build();
    Definition.of(builder).addTemperatureRise(1, 0, new Magnitude(500, 0));
    assertThat(Statics.solve(model, 0.5).reaction(2, U1))
        .isCloseTo(-100 * 1e-3 * 30, within(1e-12));
    Tangent stiffness = new Tangent(model.sparsity());
    model.stressStiffness(model.start(), new double[1], stiffness);
    assertThat(stiffness.get(0, 0)).isCloseTo(-100 * 1e-3 * 40 / 2, within(1e-8));
    assertThat(model.supportMotion(0.5)).isCloseTo(0.03, within(1e-15));
    assertThat(model.isDrivenFromOutside()).isTrue();
  }

  @Test
  void aLinearizedBarStretchesInProportion() {
    ModelBuilder builder = bar().fix(2, U2).load(2, U1, 50);
    Solution solution = Statics.solve(builder.linearized().build(), 1);
    assertThat(solution.value(2, U1)).isCloseTo(1, within(1e-12));
    assertThat(requireNonNull(solution.elementResults().get(0).get("axial_stress"))[0][0])
        .isCloseTo(50, within(1e-4));
    // The original keeps Green's strain: P = E s (s² − 1) / 2 at the stretch s.
    double s = 1 + Statics.solve(builder.build(), 1).value(2, U1) / 2;
    assertThat(100 * s * (s * s - 1) / 2).isCloseTo(50, within(1e-10));
  }

  private static ModelBuilder sliders() {
    return Model.builder()
        .node(1, 0, 0)
        .node(2, 1, 0)
        .node(3, 2, 0)
        .element(1, new Slider(), 1, 2)
        .element(2, new Slider(), 2, 3)
        .fix(1, U1);
  }

  @Test
  void plasticStretchStaysAfterUnloading() {
    Model loading = sliders().load(2, U1, 0.5).load(3, U1, 1.25).build();
    Solution loaded = Statics.solve(loading, 1);
    assertThat(loading.isSmooth()).isFalse();
    assertThat(loading.plasticStrains(loaded.state()))
        .containsExactly(new double[] {0.75, 0.25}, within(1e-12));
    Solution unloaded = Statics.solve(sliders().startFrom(loaded).build(), 0);
    assertThat(unloaded.value(3, U1)).isCloseTo(1, within(1e-12));
    ResultFields fields = Results.of(unloaded).fields();
    assertThat(fields.atNodes.get(ResultFields.PLASTIC_STRAIN))
        .containsExactly(new double[] {0.75, 0.75, 0.25}, within(1e-12));
    assertThat(fields.hasYielded()).isTrue();
    assertThat(Results.of(unloaded).canYield()).isTrue();
    assertThatThrownBy(() -> anchored().startFrom(loaded).build())
        .hasMessageContaining("belongs to other elements");
  }

  @Test
  void anElementThatYieldsCannotBeLinearizedByDefault() {
    Model model = sliders().load(3, U1, 1).linearized().build();
    assertThat(Statics.solve(model, 0.5).value(3, U1)).isCloseTo(1, within(1e-12));
    assertThatThrownBy(() -> Statics.solve(model, 2)).hasMessageContaining("Slider yields");
  }

  @Test
  void anImperfectionMovesTheNodesByAModeOfUnitSize() {
    Model model = bar().build();
    ModeShape mode = model.mode(new double[] {1, -4});
    assertThat(mode.value(2, U1)).isEqualTo(-0.25);
    assertThat(model.withImperfection(mode, 0.5).coordinates(2)).containsExactly(1.875, 0.5, 0);
    assertThat(model.coordinates(2)).containsExactly(2, 0, 0);
    assertThatThrownBy(() -> model.withImperfection(model.mode(new double[] {1, 0}), -2))
        .hasMessageStartingWith("with the imperfection, element 1 has zero length");
  }

  @Test
  void roundedCoordinatesLimitThePrecision() {
    Model rounded = anchored().node(2, 1.414214, 0).element(2, new Spring(1), 1, 2).build();
    assertThat(rounded.lengthScale()).isCloseTo(1.414214, within(1e-15));
    assertThat(rounded.inputPrecision()).isCloseTo(1e-6 / 1.414214, within(1e-18));
    assertThat(anchored().node(2, Math.sqrt(2), 0).build().inputPrecision()).isZero();
    assertThat(bar().build().inputPrecision()).isZero();
  }

  @Test
  void aFieldOfNegativeStiffnessIsMaximizedUnlessItSaysOtherwise() {
    Field potential = Field.of("potential", Quantity.MULTIPLIER);
    Field heat = Field.of("heat", Quantity.MULTIPLIER);
    Field phase = Field.of("phase", Quantity.ROTATION).withExtremum(Field.Extremum.MINIMUM);
    Model model =
        anchored()
            .element(2, new Ground(-1, potential, phase, Field.PCAV), 1)
            .element(3, new Ground(1, heat), 1)
            .build();
    assertThat(model.fields(1)).containsExactly(U1, U2, potential, phase, Field.PCAV, heat);
    assertThat(IntStream.range(0, 6).mapToObj(model::isMaximized))
        .containsExactly(false, false, true, false, true, false);
    assertThat(IntStream.range(0, 6).map(model::field)).containsExactly(0, 0, 1, 2, 3, 4);
    assertThat(model.describe(2)).isEqualTo("node 1, potential");
  }

  @Test
  void aJointCarriesForceButIsNoPartOfTheMesh() {
    ModelBuilder builder = anchored().node(2, 5, 0).load(2, U1, 4);
    Definition.of(builder).addJoint(new Spring(2), 1, 2);
    Definition.of(builder).nodes().markAuxiliary(2);
    Model model = builder.build();
    assertThat(Statics.solve(model, 1).value(2, U1)).isCloseTo(2, within(1e-12));
    assertThat(model.elements()).extracting(PlacedElement::nodes).containsExactly(List.of(1));
    assertThat(Arrays.stream(model.nodes()).filter(model::isAuxiliary)).containsExactly(2);
  }
}
