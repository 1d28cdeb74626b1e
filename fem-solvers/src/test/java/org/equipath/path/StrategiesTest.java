package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.specimens.Specimens.truss;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.problem.Gauge;
import org.equipath.specimens.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The strategies side by side on the plane truss of example 3.1. */
class StrategiesTest {
  private static final double LIMIT = 0.4501995;
  private static final Model SNAP_BACK = Specimens.trussUnderABar(0.5);
  private static final Gauge APEX = SNAP_BACK.gauge(2, U2);
  private static final Gauge TOP = SNAP_BACK.gauge(4, U2);

  private static double[] readings(PathResult path, Gauge gauge) {
    return path.points().stream().mapToDouble(point -> gauge.read(point.state())).toArray();
  }

  private static double largestGap(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .max()
        .orElseThrow();
  }

  private static void assertFailsOrJumps(PathResult path) {
    assertThat(path.outcome() == Outcome.NO_CONVERGENCE || largestGap(readings(path, APEX)) > 0.5)
        .isTrue();
  }

  @Test
  void loadControlCannotFollowTheSnapThrough() {
    Model stiff = Specimens.trussUnderABar(10);

    PathResult path = PathTracer.loadControl().withFirstIncrement(0.02).untilLoad(0.6).trace(stiff);

    assertFailsOrJumps(path);
    assertThat(readings(path, Gauge.LOAD_FACTOR)).isSorted();
    assertThat(path.last().loadFactor()).isGreaterThan(0.449);
  }

  @Test
  void displacementControlCannotFollowTheSnapBack() {
    PathResult path =
        PathTracer.displacementControl(TOP)
            .withFirstIncrement(-0.02)
            .until(APEX, -1.9)
            .trace(SNAP_BACK);

    assertFailsOrJumps(path);
    assertThat(Arrays.stream(readings(path, TOP)).min().orElseThrow()).isLessThan(-1.3);
  }

  static Stream<PathTracer> arcLengthMethods() {
    PathTracer longer = PathTracer.kadapa().withConvergenceTest(ConvergenceTest.absolute(1e-6, 50));
    return Stream.of(
        PathTracer.auto(),
        PathTracer.kadapa(),
        PathTracer.kadapa().withPsi(0),
        PathTracer.kadapa().withPsi(10),
        PathTracer.crisfield(),
        PathTracer.riks(),
        PathTracer.auto().withPredictor(Predictor.tangent()),
        PathTracer.auto().withConstraint(Constraint.sphere()),
        PathTracer.auto().withTangentReuse(TangentReuse.NONE),
        longer.withTangentReuse(TangentReuse.LOAD_DIRECTION),
        longer.withTangentReuse(TangentReuse.WHOLE_STEP),
        longer.withTangentReuse(TangentReuse.ACCELERATED));
  }

  @ParameterizedTest
  @MethodSource("arcLengthMethods")
  void arcLengthPassesBoth(PathTracer method) {
    PathResult path =
        method.withFirstIncrement(0.02).withCriticalPoints(true).until(APEX, -1.9).trace(SNAP_BACK);

    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertThat(largestGap(readings(path, APEX))).isLessThan(0.4);
    assertThat(
            path.criticalPoints().stream()
                .filter(point -> point.kind() == CriticalPoint.Kind.LIMIT)
                .mapToDouble(CriticalPoint::loadFactor)
                .toArray())
        .containsExactly(new double[] {LIMIT, -LIMIT}, within(1e-6));
  }

  @Test
  void modifiedNewtonSavesFactorizations() {
    PathTracer newton = PathTracer.kadapa().withFirstIncrement(0.05).withMaxSteps(10);

    assertThat(
            newton
                .withTangentReuse(TangentReuse.WHOLE_STEP)
                .trace(SNAP_BACK)
                .effort()
                .factorizations())
        .isEqualTo(1 + 2 * 10)
        .isLessThan(newton.trace(SNAP_BACK).effort().factorizations());
  }

  @ParameterizedTest
  @CsvSource({"-1, -0.1", "1, -0.1", "-1, 0.1", "1, 0.1"})
  void displacementControlWorksForAnySigns(double load, double increment) {
    Element bar = Bar.plane(1, new Elastic(1), Bar.Strain.GREEN_LAGRANGE);
    Model truss =
        Model.builder()
            .node(1, -0.6, 0)
            .node(2, 0, 0.8)
            .node(3, 0.6, 0)
            .element(1, bar, 1, 2)
            .element(2, bar, 2, 3)
            .fix(1, U1, U2)
            .fix(3, U1, U2)
            .fix(2, U1)
            .load(2, U2, load)
            .build();
    Gauge apex = truss.gauge(2, U2);

    PathResult path =
        PathTracer.displacementControl(apex)
            .withFirstIncrement(increment)
            .withMaxSteps(20)
            .trace(truss);

    assertThat(path.points())
        .hasSize(21)
        .allSatisfy(
            point -> {
              double height = 0.8 + point.index() * increment;
              Solution solution = truss.solution(point.state());
              assertThat(solution.value(2, U2)).isCloseTo(height - 0.8, within(1e-12));
              assertThat(point.loadFactor() * load)
                  .isCloseTo(height * (height * height - 0.64), within(1e-6));
              assertThat(solution.reaction(1, U2) + solution.reaction(3, U2))
                  .isCloseTo(-point.loadFactor() * load, within(1e-6));
            });
  }

  @Test
  void reactionsBalanceTheLoadAndItsMoment() {
    Model frame = Specimens.leeFrame();

    assertThat(PathTracer.auto().untilLoad(3).trace(frame).points())
        .allSatisfy(
            point -> {
              Solution at = frame.solution(point.state());
              assertThat(at.reaction(1, U1) + at.reaction(21, U1)).isCloseTo(0, within(1e-5));
              assertThat(at.reaction(1, U2) + at.reaction(21, U2))
                  .isCloseTo(point.loadFactor(), within(1e-5));
              assertThat(120 * (at.reaction(21, U2) - at.reaction(21, U1)))
                  .isCloseTo(point.loadFactor() * (24 + at.value(13, U1)), within(1e-3));
            });
  }
}
