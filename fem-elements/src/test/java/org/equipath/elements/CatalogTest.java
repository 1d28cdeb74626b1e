package org.equipath.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Underintegrated;
import org.equipath.elements.internal.law.Expanding;
import org.equipath.elements.internal.structure.properties.Elasticity;
import org.equipath.elements.internal.structure.properties.Expansion;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.elements.internal.traits.Hybrid;
import org.equipath.materials.MooneyRivlin;
import org.equipath.problem.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each family of named elements under a homogeneous state whose answer is a closed form. */
class CatalogTest {
  private static final double E = GivenSection.E;
  private static final double NU = GivenSection.NU;
  private static final Expansion EXPANSION = new Expansion(TemperatureTable.constant(1e-3), 0);

  /** Each type with its volume, and its modulus for a strain along x alone. */
  static Stream<Object[]> stretched() {
    double sheet = E / (1 - NU * NU);
    double solid = E * (1 - NU) / ((1 + NU) * (1 - 2 * NU));
    return Stream.of(
            types(
                0.2, E, "T2D2", "T3D2", "T3D3", "B21", "B22", "B23", "B31", "B32R", "B33H",
                "B31OS"),
            types(0.4, sheet, "CPS4", "CPS4R", "CPS8R", "S4", "S8R", "M3D4", "M3D9"),
            types(0.05, sheet, "CPS3", "CPS6", "S3", "S6", "M3D6"),
            types(0.4, solid, "CPE4", "CPE4I", "CPE8R"),
            types(8, solid, "C3D8", "C3D8R", "C3D20R"),
            types(1, solid, "C3D6", "C3D15"),
            types(1.0 / 6, solid, "C3D4", "C3D10"))
        .flatMap(group -> group);
  }

  private static Stream<Object[]> types(double volume, double modulus, String... names) {
    return Stream.of(names).map(name -> new Object[] {name, volume, modulus});
  }

  private static Specimen specimen(String type, MaterialData material) {
    return Specimen.of(GivenSection.suiting(type, material).element(type));
  }

  @ParameterizedTest
  @MethodSource("stretched")
  void aSmallStretchStoresTheEnergyOfHookesLaw(String type, double volume, double modulus) {
    Specimen specimen = Specimen.of(specimen(type, GivenSection.ELASTIC).element().linearized());
    double[] stretch = specimen.values(Map.of(Field.U1, x -> x[0]));

    assertThat(specimen.work(stretch, stretch)).isCloseTo(modulus * volume, withinPercentage(1e-8));
  }

  /** A fibre with the stress σ that turns by the angle 1 gives φᵀ K_σ φ = σ V. */
  @ParameterizedTest
  @MethodSource("stretched")
  void theStressStiffnessResistsARotation(String type, double volume, double modulus) {
    Specimen specimen = specimen(type, GivenSection.ELASTIC);
    Element element = specimen.element();
    ElementOutput out = new ElementOutput(element);
    element.stressStiffness(
        specimen.input(new double[element.dofCount()]),
        specimen.values(Map.of(Field.U1, x -> x[0])),
        out);
    double[] turn =
        specimen.values(Map.of(Field.U1, x -> -x[1], Field.U2, x -> x[0], Field.UR3, x -> 1));

    // Poisson's effect adds a stress along y, which turns too.
    double across =
        element.shape().dimension() == 1 ? 0 : type.matches("C3D.*|CPE.*") ? NU / (1 - NU) : NU;
    assertThat(Vectors.dot(turn, Specimen.symmetric(out.tangent()).operate(turn)))
        .isCloseTo((1 + across) * modulus * volume, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T3D2", "B22", "B31OS", "CPS4", "S3", "S4", "S8R", "M3D4", "C3D8I", "C3D10", "C3D20RH"
      })
  void freeThermalExpansionGivesNoForce(String type) {
    for (MaterialData material : List.of(GivenSection.ELASTIC, GivenSection.PLASTIC)) {
      assertExpandsFreely(specimen(type, material.with(EXPANSION)), 0.1, 0.1, 0.1);
    }
  }

  /** Its stretch is Green's only to first order. */
  @Test
  void aCubicBeamExpandsFreelyUnderSmallDisplacements() {
    Element beam = specimen("B33", GivenSection.ELASTIC.with(EXPANSION)).element();

    assertExpandsFreely(Specimen.of(beam.linearized()), 0.1, 0.1, 0.1);
  }

  @Test
  void rubberExpandsFreelyToo() {
    assertExpandsFreely(
        Specimen.of(Solid.of(Shape.HEX8, new Expanding(new MooneyRivlin(3, 1, 0.1), EXPANSION))),
        0.1,
        0.1,
        0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C3D8", "CPS4", "M3D4", "S4", "S8R"})
  void anOrthotropicMaterialExpandsAlongItsAxes(String type) {
    MaterialData wood =
        new MaterialData(
            new Elasticity(
                Elasticity.Kind.ENGINEERING_CONSTANTS,
                TemperatureTable.constant(100, 10, 10, 0.3, 0.3, 0.4, 5, 5, 3)),
            null,
            new Expansion(TemperatureTable.constant(1e-4, 1e-3, 2e-3), 0),
            List.of());

    assertExpandsFreely(specimen(type, wood), 0.01, 0.1, 0.2);
  }

  /** Heats by 100 degrees, once with these strains along the axes and once held. */
  private static void assertExpandsFreely(Specimen specimen, double... strains) {
    double[] expanded =
        specimen.values(
            Map.of(
                Field.U1,
                x -> strains[0] * x[0],
                Field.U2,
                x -> strains[1] * x[1],
                Field.U3,
                x -> strains[2] * x[2]));
    double free = Vectors.norm(specimen.evaluate(specimen.heated(expanded, 100)).forces());
    double held =
        Vectors.norm(specimen.evaluate(specimen.heated(new double[expanded.length], 100)).forces());

    assertThat(free).isLessThan(1e-8 * held);
  }

  /** By Pappus, the ring has the volume 2π·3·4. The strains are 1 along the radius and around. */
  @ParameterizedTest
  @ValueSource(strings = {"CAX4", "CAX8R"})
  void aRingHasItsHoopStrain(String type) {
    Specimen ring = specimen(type, GivenSection.ELASTIC);
    double[] widened = ring.values(Map.of(Field.U1, x -> x[0]));

    // Lamé's constants are both 80, so σ : ε = 80·2² + 2·80·2.
    assertThat(Vectors.dot(widened, ring.stiffness().operate(widened)))
        .isCloseTo(640 * 24 * Math.PI, withinPercentage(1e-8));
  }

  /** A uniform field g in the permittivity ε has the enthalpy −ε g² V / 2. */
  @ParameterizedTest
  @CsvSource({"C3D8E, 8", "CPE8RE, 0.4", "CPS4E, 0.4"})
  void anElementWithAPotentialIsACapacitor(String type, double volume) {
    Specimen capacitor = specimen(type, GivenSection.ELASTIC);
    double[] potential = capacitor.values(Map.of(Field.EPOT, x -> 1e-4 * x[0]));

    assertThat(capacitor.work(potential, potential))
        .isCloseTo(-3e-8 * volume, withinPercentage(1e-6));
    assertThat(capacitor.results(potential).get("EPOT_field")[0])
        .containsExactly(new double[] {-1e-4, 0, 0}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "C3D8, false, true",
    "C3D10, false, false",
    "C3D8I, false, false",
    "CPS4, false, false",
    "CAX4R, true, true",
    "C3D4H, true, true"
  })
  void aSolidIsHybridWhereItWouldLock(String type, boolean ifElastic, boolean ifPlastic) {
    assertThat(specimen(type, GivenSection.ELASTIC).element() instanceof Hybrid)
        .isEqualTo(ifElastic);
    assertThat(specimen(type, GivenSection.PLASTIC).element() instanceof Hybrid)
        .isEqualTo(ifPlastic);
  }

  /** The mode u = (ξ (3η² − 1), −η (3ξ² − 1)) has no strain at the 2 × 2 points. */
  @Test
  void theHourglassModeOfReducedIntegrationIsSpurious() {
    Specimen quad = specimen("CPE8R", GivenSection.ELASTIC);
    double middle = Specimen.MIDDLE;
    double[] hourglass =
        quad.values(
            Map.of(
                Field.U1,
                x -> (x[0] - middle) * (3 * x[1] * x[1] - 1),
                Field.U2,
                x -> -x[1] * (3 * Math.pow(x[0] - middle, 2) - 1)));
    double[] stretch = quad.values(Map.of(Field.U1, x -> x[0] - middle));
    Underintegrated element = (Underintegrated) quad.element().linearized();
    ElementInput atRest = quad.input(new double[hourglass.length]);

    assertThat(element.strainsOf(atRest, hourglass).felt()).isCloseTo(0, within(1e-20));
    assertThat(element.strainsOf(atRest, hourglass).isSpurious(2)).isTrue();
    assertThat(element.strainsOf(atRest, stretch).isSpurious(1)).isFalse();
  }

  private static Specimen spring(String type, Map<String, String> parameters, double[]... lines) {
    return Specimen.of(
        new GivenSection("SPRING", parameters, List.of(lines), GivenSection.ELASTIC, Map.of())
            .element(type));
  }

  @Test
  void aSpringBetweenTwoNodesTurnsWithThem() {
    Specimen spring = spring("SPRINGA", Map.of(), new double[] {7});

    // The chord goes from (2, 0) to (3, 4), so the force is 7·(5 − 2).
    assertThat(spring.evaluate(spring.input(new double[] {0, 0, 0, 1, 4, 0})).forces())
        .containsExactly(new double[] {-12.6, -16.8, 0, 12.6, 16.8, 0}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"-5, -2", "-0.5, -1", "1, 5", "9, 10"})
  void aTabulatedSpringIsLinearBetweenItsPointsAndLevelBeyond(double elongation, double force) {
    Specimen spring =
        spring(
            "SPRING2",
            Map.of("NONLINEAR", ""),
            new double[] {2, 6},
            new double[] {-2, -1},
            new double[] {0, 0},
            new double[] {10, 2});

    assertThat(spring.evaluate(spring.input(new double[] {elongation + 1, 1})).forces())
        .containsExactly(new double[] {force, -force}, within(1e-12));
  }

  @Test
  void aSectionOfAnotherKindIsRefused() {
    assertThatThrownBy(() -> GivenSection.suiting("S4", GivenSection.ELASTIC).element("C3D8"))
        .hasMessageContaining("needs a *SOLID SECTION");
  }
}
