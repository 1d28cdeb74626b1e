package org.equipath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.List;
import org.equipath.model.Specimens.Ground;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Load;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.Nodes;
import org.equipath.model.internal.Term;
import org.equipath.model.internal.TrialPoint;
import org.equipath.model.internal.results.Results;
import org.junit.jupiter.api.Test;

/** A load that no other class knows of counts wherever loads do. */
class OwnLoadTest {
  /**
   * The centrifugal force m ω² x on a node, which turns about the y axis; m ω² is the magnitude.
   */
  record Spin(int node) implements Load {
    @Override
    public Term term(Magnitude magnitude, Nodes nodes, Dofs dofs) {
      double radius = nodes.coordinates(nodes.position(node))[0];
      int radial = dofs.index(new Dof(node, U1));
      double[][] derivative = {{1}};
      return new Term() {
        @Override
        public List<int[]> parts() {
          return List.of(new int[] {radial});
        }

        @Override
        public Magnitude load(int part) {
          return magnitude;
        }

        @Override
        public void add(int[] parts, TrialPoint at, Sums sums) {
          sums.add(0, new double[] {radius + at.values()[radial]}, derivative);
        }

        @Override
        public void addStressStiffness(int[] parts, TrialPoint at, double[] change, Sums sums) {
          sums.addMatrix(0, -magnitude.rate(), derivative);
        }
      };
    }
  }

  private static ModelBuilder spinning(Magnitude magnitude) {
    ModelBuilder builder = Model.builder().node(1, 3, 0).element(1, new Ground(8, U1, U2), 1);
    Definition.of(builder).addLoad(new Spin(1), magnitude);
    return builder;
  }

  @Test
  void itIsAmongTheAppliedLoadsAndNotAmongTheForcesOfElements() {
    // 8 u = 2 (3 + u)
    Solution solution =
        Statics.solve(spinning(new Magnitude(1, 2)).copy().fix(1, U2).load(1, U2, 10).build(), 0.5);

    assertThat(solution.value(1, U1)).isCloseTo(1, within(1e-12));
    assertThat(Results.of(solution).loads()).containsExactly(new double[] {8, 5, 0}, within(1e-12));
    assertThat(Results.of(solution).elementForces())
        .containsExactly(new double[] {8, 0, 0}, within(1e-12));
  }

  @Test
  void aSupportTakesIt() {
    Solution solution = Statics.solve(spinning(new Magnitude(0, 2)).fix(1, U1).build(), 1);

    assertThat(solution.reaction(1, U1)).isCloseTo(-6, within(1e-12));
  }

  @Test
  void itIsProportionalIfItsMagnitudesAddUpToARate() {
    ModelBuilder builder = spinning(new Magnitude(1, 2));
    assertThat(builder.hasProportionalLoads()).isTrue();

    Definition.of(builder).addLoad(new Spin(1), new Magnitude(0, -2));
    assertThat(builder.hasProportionalLoads()).isFalse();
  }
}
