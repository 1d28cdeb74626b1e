package org.equipath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.model.Statics.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equipath.element.Field;
import org.equipath.model.Specimens.Spring;
import org.equipath.problem.Evaluation;
import org.equipath.problem.State;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static ModelBuilder chain(int springs) {
    ModelBuilder builder = Model.builder().node(0, 0, 0);
    for (int i = 1; i <= springs; i++) {
      builder.node(i, i, 0).element(i, new Spring(1 + i % 7), i - 1, i);
    }
    return builder;
  }

  private static Dof u1(int node) {
    return new Dof(node, Field.U1);
  }

  @Property(tries = 20, seed = "3")
  void derivativesHoldUnderTiesAndMovingSupports(@ForAll long seed) {
    Model model =
        chain(7)
            .prescribe(0, Field.U1, 0.3)
            .tie(Map.of(u1(2), 1.0, u1(3), -0.4, u1(0), 2.0))
            .tie(Map.of(u1(5), 1.0, u1(6), -1.0))
            .tie(Map.of(u1(3), 1.0, u1(7), 0.7, u1(5), 0.2))
            .load(6, Field.U1, 2)
            .preload(4, Field.U1, 1)
            .build();
    double[] u = new Random(seed).doubles(4, -1, 1).toArray();
    assertThat(model.sparsity().size()).isEqualTo(4);
    Evaluation at = evaluate(model, u, 0.8);
    for (int j = 0; j <= 4; j++) {
      double[] shifted = u.clone();
      if (j < 4) {
        shifted[j] += 1e-8;
      }
      double[] ahead = evaluate(model, shifted, j < 4 ? 0.8 : 0.8 + 1e-8).residual();
      for (int i = 0; i < 4; i++) {
        double exact = j < 4 ? at.tangent().get(i, j) : -at.referenceLoad()[i];
        assertThat((ahead[i] - at.residual()[i]) / 1e-8).isCloseTo(exact, within(1e-3));
      }
    }
    Solution solution = model.solution(new State(u, 0.8, new double[0]));
    assertThat(solution.value(2, Field.U1) - 0.4 * solution.value(3, Field.U1))
        .isCloseTo(-2 * 0.3 * 0.8, within(1e-14));
  }

  @Test
  void assemblyGivesTheSameBitsOnAnyNumberOfThreads() throws Exception {
    Random random = new Random(4);
    ModelBuilder builder = chain(20_000).fix(0, Field.U1);
    for (int id = 20_001; id < 120_000; id++) {
      builder.element(
          id, new Spring(random.nextDouble()), id % 9_000, 10_000 + random.nextInt(9_000));
    }
    Model model = builder.build();
    double[] u = random.doubles(20_000).toArray();
    List<Evaluation> results = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> evaluate(model, u, 1)).get());
      pool.shutdown();
    }
    assertThat(results.get(1).residual()).isEqualTo(results.get(0).residual());
    assertThat(results.get(1).tangent().symmetricPart())
        .isEqualTo(results.get(0).tangent().symmetricPart());
  }

  @Test
  void aLargeModelWithTiesGivesTheSameBitsEachTimeItIsBuilt() {
    Random random = new Random(5);
    ModelBuilder builder = chain(3_000).fix(0, Field.U1);
    for (int node = 1; node < 1_000; node++) {
      builder.tie(Map.of(u1(node), 1.0, u1(node + 1_000), -0.3, u1(node + 2_000), -0.7));
    }
    for (int id = 3_001; id < 80_000; id++) {
      builder.element(id, new Spring(random.nextDouble()), id % 3_000, random.nextInt(3_000));
    }
    double[] u = random.doubles(2_001).toArray();
    assertThat(evaluate(builder.build(), u, 1).residual())
        .isEqualTo(evaluate(builder.build(), u, 1).residual());
  }

  @Test
  void loadOnATiedNodeReachesTheSupport() {
    Model model =
        chain(2).fix(0, Field.U1).tie(Map.of(u1(0), 1.0, u1(2), -1.0)).load(2, Field.U1, 5).build();
    Solution solution = model.solution(new State(new double[1], 2, new double[0]));
    assertThat(solution.reaction(0, Field.U1)).isEqualTo(-10);
    assertThat(solution.reaction(2, Field.U1)).isZero();
  }

  @Test
  void mistakesNameTheirPlace() {
    assertThatThrownBy(() -> chain(1).element(9, new Spring(1), 0, 5))
        .hasMessage("element 9 cannot be placed: node 5 is not defined");
    assertThatThrownBy(() -> chain(1).load(1, Field.UR3, 1).build())
        .hasMessage("node 1, DOF 6 (UR3) does not exist: the node has only [U1]");
    assertThatThrownBy(() -> chain(1).fix(1, Field.U1).prescribe(1, Field.U1, 2).build())
        .hasMessageContaining("node 1, DOF 1 (U1) contradicts");
    assertThatThrownBy(() -> chain(1).node(1, 0, 0)).hasMessage("node 1 is defined twice");
  }
}
