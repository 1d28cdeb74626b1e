package org.equipath.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.elements.Bar;
import org.equipath.elements.EnergyElement;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.path.Constraint;
import org.equipath.path.ConvergenceTest;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathTracer;
import org.equipath.path.Step;
import org.equipath.problem.Equations;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a user's strategies, gauges and benchmarks get from the library. */
class OwnStrategiesTest {
  private static final Problem LINE =
      Equations.of((u, load) -> List.of(u[0].subtract(load), u[1].subtract(load)), 0, 0, 0);

  /** The peak of two bars of rise 3, length 5 and EA = 1000 is 2 EA h³ / (3√3 L³). */
  private static final double PEAK = 2 * 1000 * 27 / (3 * Math.sqrt(3) * 125);

  @TempDir Path folder;

  @Test
  void twoGaugesOfOneNameCountTheirOwnCrossings() {
    Gauge fast = Gauge.linear("tip", new int[] {0}, new double[] {10}, 0, 0);
    Gauge slow = Gauge.linear("tip", new int[] {1}, new double[] {1}, 0, 0);

    assertThat(PathTracer.auto().until(fast, 1, 2).until(slow, 1).trace(LINE).last().loadFactor())
        .isCloseTo(1, within(1e-12));
  }

  static Stream<Arguments> wrongStrategies() {
    Constraint tooShort =
        new Constraint() {
          @Override
          public double value(Step step, double[] predicted, double[] increment) {
            return 1;
          }

          @Override
          public double[] gradient(Step step, double[] predicted, double[] increment) {
            return new double[] {1, 1};
          }
        };
    PathTracer auto = PathTracer.auto();
    return Stream.of(
        Arguments.of(
            auto.withPredictor(step -> new double[2]), "increment has 2 entries, but must have 3"),
        Arguments.of(auto.withPredictor(step -> null), "increment is null"),
        Arguments.of(auto.withPredictor(step -> new double[3]), "increment is zero"),
        Arguments.of(PathTracer.kadapa().withConstraint(tooShort), "gradient has 2 entries"),
        Arguments.of(auto.withStepSizeRule(last -> Double.NaN), "rule returned NaN"),
        Arguments.of(auto.withConvergenceTest(iteration -> null), "test returned null"),
        Arguments.of(
            PathTracer.kadapa().withConvergenceTest(iteration -> ConvergenceTest.Verdict.CONTINUE),
            "must return FAILED"),
        Arguments.of(auto.until(Gauge.unknown(2), 1), "not among the 2"));
  }

  @ParameterizedTest
  @MethodSource("wrongStrategies")
  void aWrongStrategyIsToldWhatItDid(PathTracer tracer, String message) {
    assertThatThrownBy(() -> tracer.untilLoad(1).trace(LINE))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBenchmarkLocatesCriticalPointsForATracerThatWouldNot() {
    assertThat(
            Benchmark.named(List.of("lee-frame"))
                .get(0)
                .verify(PathTracer.kadapa().withFirstIncrement(0.5))
                .checks())
        .isNotEmpty()
        .allMatch(Check::passes);
  }

  @Test
  void aBarWrittenWithHypotBucklesAgainstItsSpring() {
    Element bar =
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
    Element spring =
        new EnergyElement(Shape.POINT, List.of(U2), (x, u) -> u[0].square().multiply(5));
    Model model =
        Model.builder()
            .node(1, 0, 0)
            .node(2, 1, 0)
            .element(1, bar, 1, 2)
            .element(2, spring, 2)
            .fix(1, U1, U2)
            .load(2, U1, -1)
            .build();

    // P = k L, with k = 10 and L = 1 − P / 1000.
    assertThat(PathTracer.auto().untilLoad(50).trace(model).criticalPoints())
        .singleElement()
        .matches(point -> Math.abs(point.loadFactor() - 10 / 1.01) < 1e-5);
  }

  private static BenchmarkBuilder truss(String name) {
    Element bar = Bar.plane(1, new Elastic(1000), Bar.Strain.GREEN_LAGRANGE);
    Model model =
        Model.builder()
            .node(1, -4, 0)
            .node(2, 0, 3)
            .node(3, 4, 0)
            .element(1, bar, 1, 2)
            .element(2, bar, 2, 3)
            .fix(1, U1, U2)
            .fix(3, U1, U2)
            .load(2, U2, -1)
            .build();
    return Benchmark.define(name, model)
        .monitor(2, U2)
        .endingAt(tracer -> tracer.until(model.gauge(2, U2), -6));
  }

  @Test
  void aBenchmarkOfOnesOwnIsVerifiedLikeOurs() {
    // At the height y the load is EA y (h² − y²) / L³.
    List<double[]> curve =
        DoubleStream.of(3, 2, 1, 0, -1, -2)
            .mapToObj(y -> new double[] {8 * y * (9 - y * y), y - 3})
            .toList();
    Benchmark right =
        truss("right")
            .criticalLoad(CriticalPoint.Kind.LIMIT, PEAK, Check.Origin.CLOSED_FORM, 1e-5)
            .value(
                "final load", path -> path.last().loadFactor(), 0, Check.Origin.CLOSED_FORM, 1e-5)
            .curve("the formula", curve, Check.Origin.CLOSED_FORM, 0.01)
            .build();
    Benchmark wrong =
        truss("wrong")
            .criticalLoad(CriticalPoint.Kind.LIMIT, 1.001 * PEAK, Check.Origin.PUBLISHED, 1e-5)
            .build();
    StringWriter printed = new StringWriter();

    List<String> missed =
        BenchmarkSuite.of(List.of(right, wrong))
            .withResultFiles(true)
            .verify(folder, new PrintWriter(printed));

    assertThat(missed).containsExactly("wrong");
    assertThat(printed.toString()).contains("distance at U2@2", "1 of 4 checks miss");
    assertThat(folder.resolve("report.html")).content().contains("the formula");
    assertThat(folder.resolve("right/path.csv")).exists();
    assertThatThrownBy(truss("empty")::build).hasMessageContaining("a reference");
  }
}
