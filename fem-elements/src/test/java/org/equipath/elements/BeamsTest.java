package org.equipath.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equipath.element.Field;
import org.equipath.elements.internal.beam.BeamSections;
import org.equipath.elements.internal.section.BeamProfile;
import org.equipath.elements.internal.section.CrossSection;
import org.equipath.elements.internal.section.CrossSections;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Plasticity;
import org.equipath.elements.internal.structure.properties.YieldCurve;
import org.equipath.elements.internal.traits.LoadShares;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Beams and their sections against the closed forms of the strength of materials. */
class BeamsTest {
  private static final double E = GivenSection.E;
  private static final double YIELD = GivenSection.YIELD;

  /** The rectangle of {@link GivenSection#suiting} is 0.5 wide and 0.2 high. */
  private static final double INERTIA = 0.5 * 0.2 * 0.2 * 0.2 / 12;

  private static double[] sizes(String list) {
    return Stream.of(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static CrossSection section(String kind, String sizes) {
    return CrossSections.read(GivenSection.beam(kind, GivenSection.ELASTIC, sizes(sizes)), false);
  }

  /**
   * The torsion constants are Saint-Venant's for the square, the circle and the equilateral
   * triangle, Bredt's for the box, and Σ l t³/3 over the middle lines for the open sections.
   */
  @ParameterizedTest
  @CsvSource({
    "RECT, 1 1, 1, 0.08333333, 0.1405770",
    "CIRC, 1, 3.141593, 0.7853982, 1.570796",
    "PIPE, 2 1, 9.424778, 11.78097, 23.56194",
    "TRAPEZOID, 2 1.7320508 0 0, 1.7320508, 0.2886751, 0.3464102",
    "BOX, 4 6 1 1 1 1, 16, 61.33333, 56.25",
    "I, 5 10 6 6 1 1 1, 20, 286.6667, 7",
    "T, 6 10 5 1 1, 15, 151.25, 5.166667",
    "CHANNEL, 5 10 6 6 1 1 1, 20, 286.6667, 6.666667",
    "L, 6 10 1 1, 15, 151.25, 5",
    "ARBITRARY, 1 0 0 0 10 1, 10, 83.33333, 3.333333",
    "GENERAL, 2 3 1 4 5, 2, 3, 5"
  })
  void aSectionAndItsFibresHaveTheAreaAndInertiaOfItsShape(
      String kind, String sizes, double area, double inertia, double torsion) {
    CrossSection section = section(kind, sizes);
    BeamProfile profile = section.profile();
    List<CrossSection.Point> fibres = section.points().get();

    assertThat(profile.area()).isCloseTo(area, withinPercentage(1e-4));
    assertThat(profile.inertia1()).isCloseTo(inertia, withinPercentage(1e-4));
    assertThat(profile.torsion()).isCloseTo(torsion, withinPercentage(1e-4));
    assertThat(fibres.stream().mapToDouble(CrossSection.Point::area).sum())
        .isCloseTo(area, withinPercentage(1e-4));
    assertThat(
            fibres.stream()
                .mapToDouble(p -> p.area() * Math.pow(p.x2() - profile.centroid()[1], 2))
                .sum())
        .isCloseTo(inertia, withinPercentage(1e-4));
  }

  /** With thin walls of one thickness, it lies 3b²/(h + 6b) behind the web. */
  @Test
  void theShearCentreOfAChannelLiesBehindItsWeb() {
    assertThat(section("CHANNEL", "5 10 4 4 0.001 0.001 0.001").profile().shearCentre())
        .containsExactly(new double[] {-48.0 / 34, 0}, within(2e-3));
  }

  @Test
  void filletsAddTheCornersOfASquareAroundTheirCircle() {
    assertThat(section("I", "5 10 6 6 1 1 1 0.5").profile().area())
        .isCloseTo(20 + (4 - Math.PI) * 0.25, within(1e-12));
  }

  /** One element is exact: the deflection is P L³/3EI, plus P L/κGA unless the beam is cubic. */
  @ParameterizedTest
  @CsvSource({"B22, 1", "B23, 0", "B31, 1", "B32, 1", "B33, 0", "B31OS, 1", "B32OS, 1"})
  void aCantileverDeflectsAsInBeamTheory(String type, int shears) {
    Specimen beam = Specimen.of(GivenSection.suiting(type, GivenSection.ELASTIC).element(type));
    int held = beam.element().fields(0).size();
    int last = beam.element().dofCount() - 1;
    RealMatrix flexibility =
        new LUDecomposition(beam.stiffness().getSubMatrix(held, last, held, last), 0)
            .getSolver()
            .getInverse();
    int tip = flexibility.getRowDimension() - held + 1;

    assertThat(flexibility.getEntry(tip, tip))
        .isCloseTo(
            8 / (3 * E * INERTIA) + shears * 2 / (0.85 * GivenSection.G * 0.1),
            withinPercentage(1e-7));
  }

  private static double[] bent(Specimen beam, double curvature) {
    return beam.values(
        Map.of(Field.U2, x -> curvature * x[0] * x[0] / 2, Field.UR3, x -> curvature * x[0]));
  }

  /** Simpson's rule is exact for σ_y b h²/4, since its panels meet at the neutral axis. */
  @ParameterizedTest
  @ValueSource(strings = {"B21", "B22", "B23", "B31", "B33", "B32OS"})
  void aRectangleCarriesItsPlasticMoment(String type) {
    Specimen beam =
        Specimen.of(GivenSection.suiting(type, GivenSection.PLASTIC).element(type).linearized());
    Map<String, double[][]> results = beam.results(bent(beam, 0.01));

    assertThat(Math.abs(results.get("bending_moment")[0][0]))
        .isCloseTo(YIELD * 0.5 * 0.04 / 4, withinPercentage(1e-6));
    assertThat(results.get("fibre_stress_range")[0])
        .containsExactly(new double[] {-YIELD, YIELD}, within(1e-12));
    double[] history = beam.evaluate(beam.input(bent(beam, 0.01))).history();
    assertThat(
            beam.element().plasticStrainIndices().mapToDouble(i -> history[i]).max().orElseThrow())
        .isCloseTo(0.01 * 0.1 - YIELD / E, within(1e-12));
  }

  /** For an I with equal flanges, the warping constant is that of its flanges: t b³ h²/24. */
  @Test
  void aVaryingTwistGivesTheBimomentOfTheFlanges() {
    Specimen beam =
        Specimen.of(
            GivenSection.beam("I", GivenSection.ELASTIC, sizes("0.5 1 0.6 0.6 0.001 0.001 0.001"))
                .element("B32OS")
                .linearized());
    double[] twisted = beam.values(Map.of(Field.UR1, x -> x[0] * x[0] / 2, Field.WARP, x -> x[0]));

    assertThat(beam.results(twisted).get("bimoment")[0][0])
        .isCloseTo(E * 0.001 * 0.216 * 0.999 * 0.999 / 24, withinPercentage(0.01));
  }

  @Test
  void residualStressesOfRollingReachHalfTheYieldStressInAWideSection() {
    Specimen beam =
        Specimen.of(
            GivenSection.beam("I", GivenSection.PLASTIC, sizes("0.5 1 1 1 0.1 0.1 0.1"))
                .withOption("RESIDUAL STRESS")
                .element("B31"));
    Map<String, double[][]> results = beam.results(new double[12]);

    assertThat(results.get("fibre_stress_range")[0])
        .containsExactly(new double[] {-YIELD / 2, YIELD / 2}, within(1e-12));
    assertThat(results.get("axial_force")[0][0]).isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"B21", "B23", "B32"})
  void theExtremeFibreHasTheStressOfNaviersFormula(String type) {
    GivenSection section = GivenSection.suiting(type, GivenSection.ELASTIC);

    assertThat(
            BeamSections.outline(section.element(type), section)
                .stresses(new double[] {3, 0, 0, 2, 0, 0})[0])
        .isCloseTo(3 / 0.1 + 2 * 0.1 / INERTIA, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"B23", "B33"})
  void aCubicBeamHasTheFixedEndMoments(String type) {
    Specimen beam = Specimen.of(GivenSection.suiting(type, GivenSection.ELASTIC).element(type));
    LoadShares shares = LoadShares.of(beam.element());

    // Axis 2 is y, and L²/12 is a third. The force on each node is L/2 = 1.
    assertThat(shares.endMoments(beam.coordinates(), 2).stream().mapToDouble(m -> m[2]).toArray())
        .containsExactly(new double[] {1.0 / 3, -1.0 / 3}, within(1e-14));
    assertThat(
            Arrays.stream(shares.leverArms(beam.coordinates(), true))
                .mapToDouble(arm -> arm[0])
                .toArray())
        .containsExactly(new double[] {1.0 / 3, -1.0 / 3}, within(1e-14));
  }

  @Test
  void theWeightOfAnOffsetBeamActsAtItsCentroid() {
    Specimen beam =
        Specimen.of(
            GivenSection.suiting("B31", GivenSection.ELASTIC)
                .with("OFFSET2", "0.5")
                .element("B31"));
    LoadShares shares = LoadShares.of(beam.element());

    assertThat(shares.leverArms(beam.coordinates(), true)[1])
        .containsExactly(new double[] {0, -0.1, 0}, within(1e-14));
    assertThat(shares.leverArms(beam.coordinates(), false)[1]).containsOnly(0);
    assertThat(shares.endMoments(beam.coordinates(), 2)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"B23", "B31OS", "B32"})
  void aBeamThatYieldsHasAConsistentTangent(String type) {
    MaterialData steel =
        GivenSection.ELASTIC.with(
            new Plasticity.Flow(
                YieldCurve.of(new double[] {0, 1}, new double[] {0.2, 20}), YieldCurve.ZERO));
    Specimen beam =
        Specimen.of(GivenSection.beam("L", steel, sizes("0.3 0.2 0.02 0.03")).element(type));

    assertThat(new ElementCheck(beam.element(), beam.coordinates()).faults(1)).isEmpty();
  }
}
