package org.equipath.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathTracer;
import org.equipath.problem.Equations;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;

/** Lines of critical points of plain equations, against their closed forms. */
class CriticalLineTest {
  /** λ = u − p u² + u³/3 has limit points at u = p ∓ √(p² − 1), which meet in a cusp at p = 1. */
  private static Problem cubic(double p) {
    return Equations.of(
        (u, load) ->
            List.of(
                u[0].subtract(u[0].square().multiply(p)).add(u[0].pow(3).divide(3)).subtract(load)),
        0,
        0);
  }

  /** On the path u₀ = λ, the other two unknowns buckle at the given loads. */
  private static Problem twoModes(double first, double second) {
    return Equations.of(
        (u, load) ->
            List.of(
                u[0].subtract(load).subtract(u[1].square().add(u[2].square()).divide(2)),
                u[1].multiply(u[0].negate().add(first)).add(u[1].pow(3)),
                u[2].multiply(u[0].negate().add(second)).add(u[2].pow(3))),
        0,
        new double[3]);
  }

  /** (1 − λ) u − u² = λ ε has the peak at which (1 − λ)² = 4 λ ε. */
  private static Problem leaning(double lean) {
    return Equations.of(
        (u, load) -> {
          Gradient drive = load.multiply(u[0].add(lean));
          return List.of(u[0].subtract(u[0].square()).subtract(drive));
        },
        0,
        0);
  }

  private static CriticalLine follow(DoubleFunction<Problem> problems, double... values) {
    return CriticalLine.follow(problems, PathTracer.auto().untilLoad(5), 1, values);
  }

  @Test
  void aLineOfPeaksTurnsAtItsCuspAndReturnsAlongTheValleys() {
    CriticalLine line = follow(CriticalLineTest::cubic, 2, 1.5, 0.5);
    assertThat(line.points())
        .extracting(CriticalLine.Point::value)
        .containsSubsequence(2.0, 1.5, 1.5, 2.0);
    for (CriticalLine.Point point : line.points()) {
      double u = point.state().unknown(0);
      assertThat(point.value()).isCloseTo((1 + u * u) / (2 * u), within(1e-6));
      assertThat(point.state().loadFactor()).isCloseTo(u / 2 - u * u * u / 6, within(1e-6));
    }
    assertThat(line.points())
        .filteredOn(CriticalLine.Point::isCusp)
        .singleElement()
        .satisfies(cusp -> assertThat(cusp.state().unknown(0)).isCloseTo(1, within(1e-5)));
    assertThat(line.warnings()).singleElement().asString().contains("0.5", "without");
  }

  @Test
  void aLineChangesOverWhereAnotherBifurcationComesFirst() {
    CriticalLine line = follow(p -> twoModes(p * p, 2), 1, 1.2, 1.7, 2);
    assertThat(line.warnings()).isEmpty();
    assertThat(line.points())
        .extracting(CriticalLine.Point::value)
        .containsSubsequence(1.0, 1.2, 1.7, 2.0);
    for (CriticalLine.Point point : line.points()) {
      assertThat(point.kind()).isEqualTo(CriticalPoint.Kind.BIFURCATION);
      assertThat(point.state().loadFactor())
          .isCloseTo(Math.min(point.value() * point.value(), 2), within(1e-5));
    }
    assertThat(line.points())
        .filteredOn(CriticalLine.Point::isCrossover)
        .singleElement()
        .satisfies(point -> assertThat(point.value()).isCloseTo(Math.sqrt(2), within(1e-5)));
  }

  @Test
  void anImperfectionTurnsTheBifurcationIntoPeaks() {
    CriticalLine line = follow(CriticalLineTest::leaning, 0, 1e-4, 0.1);
    assertThat(line.warnings()).isEmpty();
    assertThat(line.points())
        .extracting(CriticalLine.Point::value)
        .containsSubsequence(0.0, 1e-4, 0.1);
    for (CriticalLine.Point point : line.points()) {
      double lean = point.value();
      assertThat(point.kind() == CriticalPoint.Kind.LIMIT).isEqualTo(lean > 0);
      assertThat(point.state().loadFactor())
          .isCloseTo(1 + 2 * lean - 2 * Math.sqrt(lean + lean * lean), within(1e-6));
    }
  }

  @Test
  void noProblemIsBuiltOutsideTheListedValues() {
    List<Double> asked = new ArrayList<>();
    follow(
        p -> {
          asked.add(p);
          return cubic(p);
        },
        2,
        1.001);
    assertThat(asked).hasSizeGreaterThan(2).allSatisfy(p -> assertThat(p).isBetween(1.001, 2.0));
  }

  @Test
  void aRefusedValueIsReportedAndAnyOtherFailureIsThrown() {
    Function<RuntimeException, CriticalLine> failing =
        failure ->
            follow(
                p -> {
                  if (p > 1.1 && p < 3.9) {
                    throw failure;
                  }
                  return twoModes(p, 9);
                },
                1,
                4);
    CriticalLine line = failing.apply(new InvalidModelException("no such spring"));
    assertThat(line.warnings()).singleElement().asString().contains("no such spring");
    assertThat(line.points().get(line.points().size() - 1).state().loadFactor())
        .isCloseTo(4, within(1e-6));
    assertThatThrownBy(() -> failing.apply(new IllegalStateException("a bug"))).hasMessage("a bug");
  }

  @Test
  void aDoubleBifurcationGetsAPathForEachValue() {
    CriticalLine line = follow(p -> twoModes(p, p), 1, 3);
    assertThat(line.points()).hasSize(2);
    assertThat(line.points().get(1).state().loadFactor()).isCloseTo(3, within(1e-6));
    assertThat(line.warnings()).singleElement().asString().contains("several modes");
  }
}
