package org.equipath.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.internal.section.Laminate;
import org.equipath.elements.internal.shell.Membrane;
import org.equipath.elements.internal.shell.ShellElement;
import org.equipath.elements.internal.solid.PlaneStress;
import org.equipath.elements.internal.structure.properties.Elasticity;
import org.equipath.elements.internal.structure.properties.Expansion;
import org.equipath.elements.internal.structure.properties.LayUp;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.Ply;
import org.equipath.elements.internal.structure.properties.Strength;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.elements.internal.traits.LoadShares;
import org.equipath.materials.MooneyRivlin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shells against plate theory and the classical theory of laminates. */
class ShellsTest {
  private static final double E = GivenSection.E;
  private static final double NU = GivenSection.NU;
  private static final MaterialData LAMINA =
      new MaterialData(
          new Elasticity(Elasticity.Kind.LAMINA, TemperatureTable.constant(100, 10, 0, 5, 5, 5)),
          null,
          Expansion.NONE,
          List.of());

  private static Specimen linear(String type, MaterialData material) {
    return Specimen.of(GivenSection.suiting(type, material).element(type).linearized());
  }

  /** The top is stretched along x by this curvature times its height. */
  private static double[] bent(Specimen shell, double curvature) {
    return shell.values(
        Map.of(Field.U3, x -> -curvature * x[0] * x[0] / 2, Field.UR2, x -> curvature * x[0]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"S3", "S4", "S6", "S8R"})
  void cylindricalBendingGivesThePlateMoments(String type) {
    Specimen shell = linear(type, GivenSection.ELASTIC);
    Map<String, double[][]> results = shell.results(bent(shell, 1));
    double rigidity = E * 0.001 / (12 * (1 - NU * NU));

    assertThat(results.get("shell_moment")[0])
        .containsExactly(new double[] {rigidity, NU * rigidity, 0}, within(1e-8));
    assertThat(results.get("stress_top")[0][0])
        .isCloseTo(6 * rigidity / 0.01, withinPercentage(1e-4));
    assertThat(results.get("shell_shear_force")[0]).containsExactly(new double[2], within(1e-7));
  }

  /** With no curvature across, the yield stress is 2/√3 of the uniaxial one. */
  @ParameterizedTest
  @ValueSource(strings = {"S3", "S4", "S6", "S8R"})
  void aWallCarriesItsPlasticMoment(String type) {
    Specimen shell = linear(type, GivenSection.PLASTIC);

    assertThat(shell.results(bent(shell, 10)).get("shell_moment")[0][0])
        .isCloseTo(2 / Math.sqrt(3) * GivenSection.YIELD * 0.01 / 4, withinPercentage(1e-3));
  }

  private static LayUp crossPly() {
    Optional<Strength> strength =
        Optional.of(Strength.of(new double[] {2, 1, 0.05, 0.2, 0.1, -0.5, 0}));
    return new LayUp(
        Stream.of(0.0, Math.PI / 2)
            .map(
                angle ->
                    new Ply(
                        0.1, LAMINA, 3, false, Orientation.NONE, angle, strength, Optional.empty()))
            .toList(),
        Orientation.NONE,
        0,
        null,
        null);
  }

  /** The plies have Q₁₁ = 100 and 10, so A₁₁ = 110·0.1 and B₁₁ = (10 − 100)·0.1²/2. */
  @ParameterizedTest
  @ValueSource(strings = {"QUAD4", "TRIANGLE6", "QUAD8"})
  void aCrossPlyCouplesStretchAndBendingAndFailsAcrossItsFibres(Shape shape) {
    Specimen shell = Specimen.of(ShellElement.of(shape, crossPly()).linearized());
    Map<String, double[][]> results =
        shell.results(shell.values(Map.of(Field.U1, x -> 1e-3 * x[0])));

    assertThat(results.get("membrane_force")[0][0]).isCloseTo(11e-3, withinPercentage(1e-5));
    assertThat(results.get("shell_moment")[0][0]).isCloseTo(-0.45e-3, withinPercentage(1e-5));
    assertThat(results.get("ply_2_stress_top")[0])
        .containsExactly(new double[] {0, 0.01, 0}, within(1e-9));
    // Under a single stress, both criteria are the stress over its limit.
    assertThat(results.get(Strength.MAXIMUM_STRESS)[0][0]).isCloseTo(0.2, within(1e-8));
    assertThat(results.get(Strength.TSAI_WU)[0][0]).isCloseTo(0.2, within(1e-8));
  }

  @Test
  void pliesOfOneMaterialHaveFiveSixthsOfItsShearStiffness() {
    Ply ply =
        new Ply(
            0.1,
            GivenSection.ELASTIC,
            3,
            false,
            Orientation.NONE,
            0,
            Optional.empty(),
            Optional.empty());
    Laminate wall =
        Laminate.inOwnAxes(new LayUp(List.of(ply, ply, ply), Orientation.NONE, 0, null, null));

    assertThat(wall.shear[0])
        .containsExactly(new double[] {5.0 / 6 * GivenSection.G * 0.3, 0}, within(1e-10));
  }

  @Test
  void theWeightOfAnOffsetShellActsOnItsMidSurface() {
    Specimen shell =
        Specimen.of(
            GivenSection.suiting("S4", GivenSection.ELASTIC).with("OFFSET", "SPOS").element("S4"));

    assertThat(LoadShares.of(shell.element()).leverArms(shell.coordinates(), true)[2])
        .containsExactly(new double[] {0, 0, -0.05}, within(1e-15));
  }

  /**
   * At the stretch λ in both directions, the true stress is 2 C₁₀ (λ² − λ⁻⁴), on the thickness
   * t/λ².
   */
  @Test
  void aRubberMembraneThinsAsItStretches() {
    Specimen sheet =
        Specimen.of(
            new Membrane(Shape.QUAD4, new PlaneStress(new MooneyRivlin(1, 0, 0)), 0.1, 3, false));
    Map<String, double[][]> results =
        sheet.results(sheet.values(Map.of(Field.U1, x -> x[0], Field.U2, x -> x[1])));

    assertThat(results.get("stress_top")[0])
        .containsExactly(new double[] {7.875, 7.875, 0}, within(1e-9));
    assertThat(results.get("membrane_force")[0][0]).isCloseTo(7.875 * 0.1 / 4, within(1e-9));
  }
}
