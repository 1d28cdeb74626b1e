package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.problem.Equations;
import org.equipath.problem.Gauge;
import org.equipath.problem.Problem;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTest {
  private static final double FOLD = (2 - Math.sqrt(7)) / 3;
  private static final Gauge X = Gauge.unknown(0);

  private static double cubic(double x) {
    return x * x * x - 2 * x * x - x + 2;
  }

  private static Problem folds() {
    return Equations.of(
        (u, load) ->
            List.of(
                u[0].pow(3).subtract(u[0].pow(2).multiply(2)).subtract(u[0]).add(2).subtract(load)),
        0,
        -1);
  }

  private static Problem pitchfork(double load, double x) {
    return Equations.of((u, lambda) -> List.of(u[0].pow(3).add(lambda.multiply(u[0]))), load, x);
  }

  @Test
  void passesBothFoldsOfTheCubic() {
    PathResult path = PathTracer.auto().until(X, 3).trace(folds());

    assertThat(path.criticalPoints())
        .extracting(CriticalPoint::kind)
        .containsExactly(CriticalPoint.Kind.LIMIT, CriticalPoint.Kind.LIMIT);
    assertThat(path.criticalPoints().get(0).loadFactor()).isCloseTo(cubic(FOLD), within(1e-9));
    assertThat(path.criticalPoints().get(1).loadFactor())
        .isCloseTo(cubic(4.0 / 3 - FOLD), within(1e-9));
    assertThat(path.last().state().unknown(0)).isEqualTo(3);
    assertThat(path.last().loadFactor()).isCloseTo(cubic(3), within(1e-6));
    assertThat(path.points())
        .allSatisfy(
            point -> {
              double x = point.state().unknown(0);
              boolean between = x > FOLD && x < 4.0 / 3 - FOLD && point.criticalPoint().isEmpty();
              assertThat(point.unstableModes()).isEqualTo(between ? 1 : 0);
            });
  }

  @Test
  void putsAPointOnEveryCrossingOfALoad() {
    PathResult path = PathTracer.auto().withPointsAtLoads(0, 2.1126).until(X, 3).trace(folds());

    assertThat(
            path.points().stream()
                .filter(point -> point.loadFactor() == 0)
                .mapToDouble(point -> point.state().unknown(0))
                .toArray())
        .containsExactly(new double[] {-1, 1, 2}, within(1e-8));
    // Two of these lie just under the fold, inside one step.
    assertThat(path.points()).filteredOn(point -> point.loadFactor() == 2.1126).hasSize(3);
  }

  @Test
  void endsOnTheNthCrossingOrCriticalPoint() {
    assertThat(
            PathTracer.auto()
                .until(Gauge.LOAD_FACTOR, 0, 2)
                .trace(folds())
                .last()
                .state()
                .unknown(0))
        .isCloseTo(2, within(1e-6));
    assertThat(PathTracer.auto().untilCriticalPoint(1).trace(folds()).last().state().unknown(0))
        .isCloseTo(FOLD, within(1e-6));
  }

  @Test
  void staysAccurateExactlyOnALimitPoint() {
    // Two coupled equations, so that the singular pivot is a matter of rounding.
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(
                    u[0].multiply(2)
                        .subtract(u[0].pow(2))
                        .add(u[0].subtract(u[1]).multiply(0.3))
                        .subtract(load),
                    u[1].subtract(u[0]).multiply(0.3)),
            0,
            0,
            0);

    PathResult path =
        PathTracer.displacementControl(X).withFirstIncrement(0.25).until(X, 2).trace(problem);

    assertThat(path.effort().restarts()).isZero();
    assertThat(path.points().get(4).loadFactor()).isCloseTo(1, within(1e-12));
    assertThat(path.last().loadFactor()).isCloseTo(0, within(1e-9));
  }

  @Test
  void findsThePitchforkFromTheTrivialBranchAndLeavesIt() {
    PathResult path =
        PathTracer.auto()
            .withFirstIncrement(-0.1)
            .withBranch(1)
            .untilLoad(-4)
            .trace(pitchfork(1, 0));

    assertOnlyBifurcationAtOrigin(path);
    assertThat(path.last().state().unknown(0)).isCloseTo(2, within(1e-6));
  }

  @Test
  void findsThePitchforkFromTheCurvedBranch() {
    PathResult path = PathTracer.auto().until(X, -1).trace(pitchfork(-1, 1));

    assertOnlyBifurcationAtOrigin(path);
    assertThat(path.last().loadFactor()).isCloseTo(-1, within(1e-6));
  }

  @Test
  void leavesTheCurvedBranchForTheTrivialOne() {
    PathResult path =
        PathTracer.auto()
            .withBranch(1)
            .until(point -> Math.abs(point.loadFactor()) > 2)
            .trace(pitchfork(-1, 1));

    assertThat(path.last().state().unknown(0)).isCloseTo(0, within(1e-6));
  }

  private static void assertOnlyBifurcationAtOrigin(PathResult path) {
    assertThat(path.criticalPoints())
        .singleElement()
        .satisfies(
            fork -> {
              assertThat(fork.kind()).isEqualTo(CriticalPoint.Kind.BIFURCATION);
              assertThat(fork.multiplicity()).isOne();
              assertThat(fork.loadFactor()).isCloseTo(0, within(1e-6));
              assertThat(fork.state().unknown(0)).isCloseTo(0, within(1e-5));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void switchesToEitherSideOfAnAsymmetricBranch(int side) {
    Problem problem =
        Equations.of(
            (u, load) -> List.of(u[0].multiply(u[0].multiply(3).subtract(load).add(1))), 0, 0);

    PathResult path = PathTracer.auto().withBranch(side).until(X, 0.5 * side).trace(problem);

    assertThat(path.last().loadFactor()).isCloseTo(1 + 1.5 * side, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4, 1e-5, 1e-7, 1e-9})
  void followsAnImperfectPitchforkRoundItsBend(double imperfection) {
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(
                    u[0].pow(3)
                        .add(u[0].multiply(load.negate().add(1)))
                        .subtract(load.multiply(imperfection))),
            0,
            0);

    PathResult path = PathTracer.auto().untilLoad(2).trace(problem);

    assertThat(path.criticalPoints()).isEmpty();
    assertThat(path.last().state().unknown(0)).isCloseTo(1, within(2 * imperfection + 1e-7));
  }

  @ParameterizedTest
  @CsvSource({"1.0, 1", "1.0001, 2", "1.01, 2"})
  void tellsADoubleBifurcationFromTwoCloseOnes(double second, int expectedPoints) {
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(
                    u[0].multiply(load.negate().add(1)),
                    u[1].multiply(load.negate().add(second)),
                    u[2].subtract(load)),
            0,
            0,
            0,
            0);

    List<CriticalPoint> found = PathTracer.auto().untilLoad(2).trace(problem).criticalPoints();

    assertThat(found).hasSize(expectedPoints);
    assertThat(found.get(0).multiplicity()).isEqualTo(3 - expectedPoints);
    assertThat(found.get(0).loadFactor()).isCloseTo(1, within(1e-7));
    assertThat(found.get(expectedPoints - 1).loadFactor()).isCloseTo(second, within(1e-7));
    assertThat(found.get(0).mode(0)[2]).isCloseTo(0, within(1e-9));
  }

  @Test
  void findsAnInstabilityThatComesAndGoesWithinAStep() {
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(
                    u[0].multiply(load.subtract(3).multiply(load.subtract(3.02))),
                    u[1].subtract(load).multiply(100)),
            0,
            0,
            0);

    assertThat(
            PathTracer.auto().untilLoad(6).trace(problem).criticalPoints().stream()
                .mapToDouble(CriticalPoint::loadFactor)
                .toArray())
        .containsExactly(new double[] {3, 3.02}, within(3e-5));
  }

  @Test
  void endsAClosedLoopAfterOneRound() {
    Problem circle =
        Equations.of((u, load) -> List.of(u[0].pow(2).add(load.pow(2)).subtract(1)), 0, 1);

    PathResult path = PathTracer.auto().untilLoad(5).trace(circle);

    assertThat(path.outcome()).isEqualTo(Outcome.CLOSED_LOOP);
    assertThat(path.criticalPoints()).hasSize(2);
    assertThat(path.last().state().unknown(0)).isCloseTo(1, within(1e-6));
  }

  @Test
  void endsABranchThatReturnsToItsBifurcation() {
    Problem ring =
        Equations.of(
            (u, load) ->
                List.of(u[0].multiply(u[0].pow(2).add(load.subtract(2).pow(2)).subtract(1))),
            0,
            0);

    PathResult path = PathTracer.auto().withBranch(1).untilLoad(5).trace(ring);

    assertThat(path.outcome()).isEqualTo(Outcome.CLOSED_LOOP);
    assertThat(path.criticalPoints().stream().mapToDouble(CriticalPoint::loadFactor).toArray())
        .containsExactly(new double[] {1, 3, 1}, within(1e-5));
  }

  @Test
  void locatesTheLimitPointOfUnsymmetricEquations() {
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(
                    u[0].multiply(2).subtract(u[0].pow(2)).add(u[1].multiply(3)).subtract(load),
                    u[1].subtract(u[0])),
            0,
            0,
            0);

    PathResult path = PathTracer.auto().until(X, 4).trace(problem);

    assertThat(path.criticalPoints())
        .singleElement()
        .satisfies(limit -> assertThat(limit.loadFactor()).isCloseTo(6.25, within(1e-8)));
    assertThat(path.last().unstableModes()).isOne();
  }

  static Stream<PathTracer> everyMethod() {
    return Stream.of(
        PathTracer.auto(),
        PathTracer.kadapa(),
        PathTracer.crisfield(),
        PathTracer.riks(),
        PathTracer.loadControl(),
        PathTracer.displacementControl(X));
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void neverTakesNanForConvergedAndKeepsThePointsBeforeIt(PathTracer method) {
    Problem problem =
        Equations.of(
            (u, load) -> {
              Gradient residual = u[0].subtract(load);
              return List.of(u[0].getValue() > 1 ? residual.multiply(Double.NaN) : residual);
            },
            0,
            0);

    PathResult path = method.withFirstIncrement(0.3).untilLoad(2).trace(problem);

    assertThat(path.outcome()).isEqualTo(Outcome.NO_CONVERGENCE);
    assertThat(path.last().loadFactor()).isBetween(0.99, 1.0);
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void everyMethodEndsExactlyAndTellsItsListener(PathTracer method) {
    List<PathPoint> heard = new ArrayList<>();

    PathResult path =
        method.withFirstIncrement(0.13).withListener(heard::add).untilLoad(2).trace(folds());

    assertThat(path.last().loadFactor()).isEqualTo(2);
    assertThat(path.last().state().unknown(0)).isCloseTo(1 - Math.sqrt(2), within(1e-6));
    assertThat(heard).isEqualTo(path.points());
  }

  @Test
  void honoursTheLargestLoadIncrement() {
    List<PathPoint> points =
        PathTracer.auto().withMaxLoadIncrement(0.05).until(X, 2).trace(folds()).points();

    assertThat(
            IntStream.range(1, points.size())
                .mapToDouble(
                    i -> Math.abs(points.get(i).loadFactor() - points.get(i - 1).loadFactor()))
                .max()
                .orElseThrow())
        .isCloseTo(0.05, within(1e-9));
  }

  @Test
  void saysWhichDefaultEndedThePath() {
    PathResult path = PathTracer.auto().trace(folds());

    assertThat(path.outcome()).isEqualTo(Outcome.DEFAULT_END);
    assertThat(path.explanation()).contains("size of the model");
  }

  @Test
  void givesUpOnAnEndThatNeverComes() {
    Problem growth = Equations.of((u, load) -> List.of(u[0].log().subtract(load)), 0, 1);

    assertThat(PathTracer.auto().until(X, -1).withMaxSteps(300).trace(growth).outcome())
        .isEqualTo(Outcome.UNBOUNDED);
  }

  @Test
  void startsWithAFallingLoadOnlyIfARisingOneNeverReachesTheEnd() {
    PathResult backward = PathTracer.auto().untilLoad(-5).trace(folds());
    PathResult forward = PathTracer.auto().untilLoad(-0.5).trace(folds());

    assertThat(cubic(backward.last().state().unknown(0))).isCloseTo(-5, within(1e-6));
    assertThat(backward.warnings()).singleElement().asString().contains("starts by falling");
    assertThat(forward.criticalPoints()).as("the fold is passed on the way").hasSize(1);
    assertThat(forward.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false, 0.2, 0.6", "false, 0, 0.56", "true, 0.2, 0.6", "true, 0, 0.56"})
  void theOrderOfTheEquationsDoesNotMatter(boolean swapped, double x, double y) {
    // Two species, after an example of BifurcationKit.jl. Without the first, the second rests at
    // 0.56.
    Equations.Residual species =
        (u, load) -> {
          Gradient free = u[0].add(u[1]).negate().add(1);
          Gradient first =
              u[1].multiply(0.1)
                  .add(free.multiply(0.8))
                  .subtract(load.divide(u[0].add(free)))
                  .multiply(u[0]);
          Gradient second = free.subtract(u[0].multiply(0.1)).subtract(0.44).multiply(u[1]);
          return swapped ? List.of(second, first) : List.of(first, second);
        };

    assertThat(
            PathTracer.auto()
                .untilLoad(1)
                .trace(Equations.of(species, 0.01, x, y))
                .criticalPoints())
        .singleElement()
        .satisfies(
            fork -> assertThat(fork.loadFactor()).isCloseTo(0.44 * (0.056 + 0.352), within(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theStableMethodTakesTheStableSideOfAnAsymmetricBifurcation(int side) {
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(
                    u[0].multiply(
                        u[0].square().add(u[0].multiply(3 * side)).subtract(load).add(1))),
            0,
            0);

    PathResult path = PathTracer.stable().untilLoad(5).trace(problem);

    assertThat(path.points()).noneMatch(PathPoint::isAfterJump);
    assertThat(path.last().state().unknown(0)).isCloseTo(side, within(1e-6));
  }

  @Test
  void theStableMethodSaysWhenNothingCarriesTheLoad() {
    Problem softening =
        Equations.of((u, load) -> List.of(u[0].multiply(u[0].negate().exp()).subtract(load)), 0, 0);

    PathResult path = PathTracer.stable().untilLoad(1).trace(softening);

    assertThat(path.explanation()).contains("collapses at load factor 0.3678794");
    assertThat(path.outcome()).isEqualTo(Outcome.NO_CONVERGENCE);
  }
}
