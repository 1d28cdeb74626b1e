package org.equipath.materials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.Continuum;
import org.equipath.elements.ElementCheck;
import org.equipath.elements.Solid;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
import org.equipath.material.UniaxialMaterial;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Materials and continuum elements as users write them. */
class OwnMaterialsTest {

  private static final double MODULUS = 1000;

  private static final double POISSON = 0.3;

  private static final double DECAY = 0.01;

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

  /** The deviatoric stress of Hooke's law, times the same factor. */
  private record SplitDamage(StVenantKirchhoff hooke) implements SplitMaterial {
    @Override
    public double compressibility() {
      return hooke.compressibility();
    }

    @Override
    public double volumeChange(double[] strain) {
      return hooke.volumeChange(strain);
    }

    @Override
    public void respond(SolidPoint point, double meanStress) {
      hooke.respond(point, 0);
      double intact = Math.exp(-point.strain()[0]);
      for (int i = 0; i < 6; i++) {
        MathArrays.scaleInPlace(intact, point.tangent()[i]);
        point.tangent()[i][0] -= intact * point.stress()[i];
        point.stress()[i] = intact * point.stress()[i] + (i < 3 ? meanStress : 0);
      }
    }
  }

  /** The unit square or cube. */
  private static double[] unitCell(Shape shape) {
    double[] natural =
        Arrays.stream(ReferenceCell.nodes(shape)).flatMapToDouble(Arrays::stream).toArray();
    return IntStream.range(0, natural.length)
        .mapToDouble(k -> k % 3 < shape.dimension() ? (1 + natural[k]) / 2 : 0)
        .toArray();
  }

  static Stream<Element> unsymmetricSolids() {
    SolidMaterial damage = new Damage(POISSON, false);
    SplitMaterial split = new SplitDamage(new StVenantKirchhoff(MODULUS, POISSON));
    return Stream.of(
            Solid.of(Shape.HEX8, damage),
            Solid.planeStrain(Shape.QUAD4, damage, 1),
            Solid.planeStress(Shape.QUAD8, damage, 1),
            Solid.planeStress(Shape.QUAD4, split, 1),
            Solid.incompatibleModes(split),
            Solid.hybrid(Shape.HEX20, split))
        .flatMap(element -> Stream.of(element, element.linearized()));
  }

  @ParameterizedTest
  @MethodSource("unsymmetricSolids")
  void everySolidKeepsAnUnsymmetricTangent(Element element) {
    assertThat(element.isSymmetric()).isFalse();
    assertThat(new ElementCheck(element, unitCell(element.shape())).tangentFaults(1)).isEmpty();
  }

  @Test
  void aLinearizedSolidKeepsItsStressAtRest() {
    SolidMaterial byHand =
        point -> {
          new StVenantKirchhoff(MODULUS, 0).respond(point);
          point.stress()[0] += 5;
        };
    SolidMaterial byEnergy =
        Hyperelastic.of(
            s -> s.green(0, 0).multiply(5).add(s.green(0, 0).square().multiply(MODULUS / 2)));
    double[] x = unitCell(Shape.HEX8);
    double[] stretched =
        IntStream.range(0, 24).mapToDouble(k -> k % 3 == 0 ? 1e-3 * x[k] : 0).toArray();

    assertThat(stress(Solid.of(Shape.HEX8, byHand).linearized(), x, new double[24]))
        .isCloseTo(5, within(1e-12));
    assertThat(stress(Solid.of(Shape.HEX8, byHand).linearized(), x, stretched))
        .isCloseTo(6, within(1e-12));
    assertThat(stress(Solid.of(Shape.HEX8, byEnergy).linearized(), x, new double[24]))
        .isCloseTo(5, within(1e-12));
    // To first order, the Cauchy stress (1 + ε)(5 + E ε) also has the term 5 ε.
    assertThat(stress(Solid.of(Shape.HEX8, byEnergy).linearized(), x, stretched))
        .isCloseTo(6.005, within(1e-6));
  }

  private static double stress(Element element, double[] x, double[] values) {
    return element.results(new ElementInput(x, values, new double[0]), new ElementOutput(element))
        .get("stress")[0][0];
  }

  @Test
  void theMaterialCheckPassesRightLawsAndNamesWhatIsWrong() {
    assertThat(new MaterialCheck(new Damage(POISSON, false)).faults(1)).isEmpty();
    assertThat(new MaterialCheck(new MooneyRivlin(1, 0.2, 0)).faults(1)).isEmpty();
    assertThat(new MaterialCheck(Elastoplastic.linear(200e3, 250, -1e3)).faults(1)).isEmpty();

    assertThat(new MaterialCheck(new Damage(POISSON, true)).faults(1))
        .anyMatch(fault -> fault.contains("isSymmetric()"));
    UniaxialMaterial secant =
        (strain, old, trial) -> new UniaxialMaterial.Response(Math.tanh(strain), 1);
    assertThat(new MaterialCheck(secant).faults(1))
        .singleElement()
        .asString()
        .contains("tangent[0][0]");
  }

  @ParameterizedTest
  @EnumSource(
      value = Shape.class,
      names = {"HEX8", "HEX20", "QUAD8"})
  void aNeoHookeanEnergyGivesTheBuiltInSolid(Shape shape) {
    Hyperelastic.Density isochoric = s -> s.i1().multiply(s.j().pow(-2.0 / 3)).multiply(3);
    Hyperelastic.Density whole = s -> isochoric.of(s).add(s.j().subtract(1).square().divide(0.1));
    Function<SolidMaterial, Element> solid =
        law -> shape.dimension() == 3 ? Solid.of(shape, law) : Solid.planeStrain(shape, law, 1);
    Element builtIn = solid.apply(new MooneyRivlin(3, 0, 0.1));

    assertAlike(solid.apply(Hyperelastic.of(whole)), builtIn);
    assertAlike(solid.apply(Hyperelastic.split(isochoric, 20)), builtIn);
    assertAlike(Continuum.of(shape, builtIn.fields(0), point -> whole.of(point.strain())), builtIn);
  }

  @Test
  void anIncompressibleEnergyGivesTheBuiltInHybrid() {
    SplitMaterial law =
        Hyperelastic.split(
            s ->
                s.i2()
                    .multiply(s.j().pow(-4.0 / 3))
                    .add(s.i1().multiply(s.j().pow(-2.0 / 3)).multiply(3)),
            Double.POSITIVE_INFINITY);

    assertAlike(
        Solid.hybrid(Shape.HEX20, law), Solid.hybrid(Shape.HEX20, new MooneyRivlin(3, 1, 0)));
  }

  private static void assertAlike(Element own, Element builtIn) {
    ElementInput in =
        new ElementInput(
            unitCell(own.shape()),
            new Random(1).doubles(own.dofCount(), -0.04, 0.04).toArray(),
            new double[0]);
    ElementOutput ours = new ElementOutput(own);
    ElementOutput expected = new ElementOutput(builtIn);
    own.evaluate(in, ours);
    builtIn.evaluate(in, expected);

    assertThat(ours.forces()).containsExactly(expected.forces(), within(1e-9));
    for (int i = 0; i < own.dofCount(); i++) {
      assertThat(Arrays.copyOf(ours.tangent()[i], i + 1))
          .containsExactly(Arrays.copyOf(expected.tangent()[i], i + 1), within(1e-9));
    }
    assertThat(own.results(in, ours).get("stress")[2])
        .containsExactly(builtIn.results(in, expected).get("stress")[2], within(1e-9));
  }
}
