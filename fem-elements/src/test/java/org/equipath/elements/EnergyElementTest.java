package org.equipath.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.UR3;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.geometry.IntegrationPoint;
import org.equipath.element.geometry.Quadrature;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnergyElementTest {
  private static final double[] ALONG_X = {0, 0, 0, 1, 0, 0};

  /** A bar of EA = 1000 and length 1. */
  private static final Element HYPOT_BAR =
      new EnergyElement(
          Shape.LINE2,
          List.of(U1, U2),
          (x, u) ->
              u[2].subtract(u[0])
                  .add(1)
                  .hypot(u[3].subtract(u[1]))
                  .subtract(1)
                  .square()
                  .multiply(500));

  /** An element whose tangent is spoilt after it has been evaluated. */
  private record Spoilt(Element element, BiConsumer<double[], double[][]> spoil)
      implements Element {
    @Override
    public Shape shape() {
      return element.shape();
    }

    @Override
    public List<Field> fields(int node) {
      return element.fields(node);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      element.evaluate(in, out);
      spoil.accept(in.values(), out.tangent());
    }
  }

  @Test
  void aStraightBarKeepsItsStressStiffnessThroughHypot() {
    ElementOutput out = new ElementOutput(HYPOT_BAR);

    HYPOT_BAR.evaluate(
        new ElementInput(ALONG_X, new double[] {0, 0, -0.01, 0}, new double[0]), out);

    assertThat(out.tangent()[3][3]).as("N / L").isCloseTo(-10 / 0.99, within(1e-7));
    out.reset(true);
    HYPOT_BAR.evaluate(
        new ElementInput(ALONG_X, new double[] {0, 0, -1e-6, 0}, new double[0]), out);
    assertThat(out.tangent()[3][3])
        .as("in a slender column")
        .isCloseTo(-1e-3, withinPercentage(0.1));
    assertThat(new ElementCheck(HYPOT_BAR, ALONG_X).faults(1)).isEmpty();
  }

  @Test
  void theCheckFindsATangentThatIsWrongOnlyWhileABarIsStraight() {
    Element bar = new Spoilt(HYPOT_BAR, (u, k) -> k[3][3] = u[1] == u[3] ? 0 : k[3][3]);

    assertThat(new ElementCheck(bar, ALONG_X).faults(1))
        .singleElement()
        .asString()
        .contains("shortened along x", "tangent[3][3]");
  }

  @Test
  void theCheckFindsAWrongBendingStiffnessBesideAHugeAxialOne() {
    Element beam = new PlaneBeam(1e7, 1, 1);
    Element wrong = new Spoilt(beam, (u, k) -> k[5][5] += 0.1);

    assertThat(new ElementCheck(beam, ALONG_X).tangentFaults(1)).isEmpty();
    assertThat(new ElementCheck(wrong, ALONG_X).tangentFaults(1))
        .anyMatch(fault -> fault.contains("tangent[5][5]"));
  }

  @Test
  void aKinkKeepsTheStiffnessOfItsOwnSide() {
    Element stop =
        new EnergyElement(
            Shape.POINT,
            List.of(U1),
            (x, u) -> u[0].getValue() > 0 ? u[0].square() : u[0].multiply(0));
    ElementOutput out = new ElementOutput(stop);

    stop.evaluate(new ElementInput(new double[3], new double[] {1e-9}, new double[0]), out);

    assertThat(out.tangent()[0][0]).isEqualTo(2);
    assertThat(new ElementCheck(stop, 0, 0, 0).tangentFaults(1)).isEmpty();
  }

  @Test
  void anEnergyElementCanHaveFiniteRotations() {
    EnergyElement.Energy energy = (x, u) -> u[0].square();

    assertThat(
            new EnergyElement(Shape.LINE2, Field.STANDARD, energy)
                .withFiniteRotations()
                .hasFiniteRotations())
        .isTrue();
    assertThatThrownBy(
            () -> new EnergyElement(Shape.LINE2, List.of(U1, UR3), energy).withFiniteRotations())
        .hasMessageContaining("UR1, UR2 and UR3");
  }

  @ParameterizedTest
  @EnumSource(value = Shape.class, names = "POINT", mode = EnumSource.Mode.EXCLUDE)
  void aQuadratureMeasuresATiltedCellAndDifferentiatesAlongIt(Shape shape) {
    // The natural axes become these three, which are orthogonal and of length 3.
    double[][] axes = {{1, 2, 2}, {2, 1, -2}, {-2, 2, -1}};
    double[][] natural = ReferenceCell.nodes(shape);
    double[] x = new double[3 * natural.length];
    Arrays.setAll(
        x,
        k ->
            IntStream.range(0, 3)
                .mapToDouble(axis -> natural[k / 3][axis] * axes[axis][k % 3])
                .sum());
    int dimension = shape.dimension();
    boolean simplex = shape.name().startsWith("T");

    List<IntegrationPoint> points = Quadrature.full(shape).over(x);

    assertThat(points.stream().mapToDouble(IntegrationPoint::measure).sum())
        .isCloseTo(
            simplex
                ? Math.pow(3, dimension) / (dimension == 2 ? 2 : 6)
                : shape.name().startsWith("W") ? 27 : Math.pow(6, dimension),
            within(1e-11));
    for (int k = 0; k < 3; k++) {
      int axis = k;
      assertThat(
              IntStream.range(0, natural.length)
                  .mapToDouble(a -> natural[a][0] * points.get(0).gradient(a, axis))
                  .sum())
          .as("the gradient of ξ")
          .isCloseTo(axes[0][k] / 9, within(1e-13));
    }
  }
}
