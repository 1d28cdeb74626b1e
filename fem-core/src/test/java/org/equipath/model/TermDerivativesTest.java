package org.equipath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.UR1;
import static org.equipath.element.Field.UR2;
import static org.equipath.element.Field.UR3;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Field;
import org.equipath.model.Specimens.Bar;
import org.equipath.model.Specimens.Ground;
import org.equipath.model.Specimens.LinePressure;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Link;
import org.equipath.model.internal.Magnitude;
import org.equipath.problem.Evaluation;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares the derivatives of each term with central differences: alone, and behind each kind of
 * constraint. To check a new term, add a line to {@link #terms}.
 */
class TermDerivativesTest {
  private static final double STEP = 1e-5;

  /** Three nodes in space with all six DOFs, on springs to the ground. */
  private static ModelBuilder frame() {
    ModelBuilder builder =
        Model.builder().node(1, 0, 0, 0).node(2, 1, 0.2, 0.3).node(3, 0.4, 1, -0.5);
    IntStream.rangeClosed(1, 3)
        .forEach(node -> builder.element(node, new Ground(2, Field.STANDARD), node));
    return builder;
  }

  private static ModelBuilder bars() {
    return frame().element(4, new Bar(7, 0.01), 1, 2).element(5, new Bar(3, 0.02), 2, 3);
  }

  private static ModelBuilder heatedBars() {
    ModelBuilder builder = bars();
    Definition.of(builder).startTemperatures(new double[9], 0.02);
    Definition.of(builder).addTemperatureRise(1, 0, new Magnitude(3, 20));
    Definition.of(builder).addTemperatureRise(2, 0, new Magnitude(0, -5));
    return builder;
  }

  private static ModelBuilder spinning() {
    ModelBuilder builder = frame();
    Definition.of(builder).addLoad(new OwnLoadTest.Spin(2), new Magnitude(0, 3));
    return builder;
  }

  static Stream<Arguments> terms() {
    return Stream.of(
        Arguments.of("elements", bars()),
        Arguments.of("heat", heatedBars()),
        Arguments.of("nodal loads", frame().load(2, U2, 3).preload(3, U1, 2)),
        Arguments.of("follower loads", frame().followerLoad(new LinePressure(), 0, 2, 2, 3)),
        Arguments.of("a load of one's own", spinning()),
        Arguments.of("fixed moments", frame().load(1, UR1, 2).load(2, UR3, -1).load(2, UR2, 3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("terms")
  void alone(String name, ModelBuilder builder) {
    checkDerivatives(builder.build());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("terms")
  void behindTiesAndMovingSupports(String name, ModelBuilder builder) {
    builder
        .prescribe(2, U1, 0.3)
        .prescribe(2, UR1, 0.5)
        .tie(Map.of(new Dof(3, U2), 1.0, new Dof(2, U2), -0.4, new Dof(2, U1), 2.0))
        .tie(Map.of(new Dof(1, UR2), 1.0, new Dof(1, UR3), -1.0));
    checkDerivatives(builder.build());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("terms")
  void behindAChainOfLinksThatASupportTurns(String name, ModelBuilder builder) {
    builder.prescribe(1, UR2, 0.6).prescribe(1, U1, 0.2);
    Definition.of(builder).links().add(new Link(3, Map.of(1, 0.3, 2, 0.7), 3, "a spider"));
    Definition.of(builder).links().add(new Link(2, Map.of(1, 1.0), 3, "an arm"));
    checkDerivatives(builder.build());
  }

  /** Where the loads are still zero, the stress stiffness is the whole change of the tangent. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("terms")
  void stressStiffness(String name, ModelBuilder builder) {
    Model model = builder.build();
    int size = model.sparsity().size();
    double[] u = Vectors.scaled(0.3, Vectors.random(size, 1));
    double[] response = Vectors.random(size, 2);
    Tangent exact = new Tangent(model.sparsity());
    model.stressStiffness(new State(u, 0, model.start().history()), response, exact);
    Tangent difference = new Tangent(model.sparsity());
    for (double step : new double[] {-STEP, STEP}) {
      difference.add(
          0.5 / step, Statics.evaluate(model, Vectors.plus(u, step, response), step).tangent());
    }
    assertThat(Statics.dense(exact).subtract(Statics.dense(difference)).getNorm1())
        .isLessThan(1e-6);
  }

  /** Checks the tangent ∂R/∂u and the reference load −∂R/∂λ, and that R does not depend on them. */
  private static void checkDerivatives(Model model) {
    int size = model.sparsity().size();
    double[] point = Vectors.append(Vectors.scaled(0.4, Vectors.random(size, 3)), 0.8);
    Evaluation at = Statics.evaluate(model, Vectors.withoutLast(point), 0.8);
    assertThat(residual(model, point)).containsExactly(at.residual());
    RealMatrix tangent = Statics.dense(at.tangent());
    for (int j = 0; j <= size; j++) {
      double[] ahead = point.clone();
      double[] behind = point.clone();
      ahead[j] += STEP;
      behind[j] -= STEP;
      double[] difference = Vectors.minus(residual(model, ahead), residual(model, behind));
      assertThat(j < size ? tangent.getColumn(j) : Vectors.scaled(-1, at.referenceLoad()))
          .as("column %d of %d", j, size)
          .containsExactly(Vectors.scaled(0.5 / STEP, difference), within(1e-6));
    }
  }

  private static double[] residual(Model model, double[] point) {
    Evaluation out = new Evaluation(model);
    out.reset(false);
    model.evaluate(model.start(), Vectors.withoutLast(point), Vectors.last(point), out);
    return out.residual();
  }
}
