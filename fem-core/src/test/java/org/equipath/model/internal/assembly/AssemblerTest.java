package org.equipath.model.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equipath.element.Field.U3;

import java.util.List;
import java.util.Map;
import org.equipath.model.Dof;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Link;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.Nodes;
import org.equipath.model.internal.Term;
import org.equipath.model.internal.TrialPoint;
import org.equipath.model.internal.constraints.Elimination;
import org.equipath.model.internal.dofs.DofNumbering;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.junit.jupiter.api.Test;

class AssemblerTest {
  /** Parts on two DOFs each, with a force of 1 on both. The history is one number. */
  private record Pairs(List<int[]> parts, double remembered, boolean isSmooth) implements Term {
    @Override
    public int historySize() {
      return 1;
    }

    @Override
    public void add(int[] wanted, TrialPoint at, Sums sums) {
      for (int part : wanted) {
        sums.add(part, new double[] {1, 1}, new double[][] {{1, 0}, {remembered, 1}});
      }
      sums.setHistory(0, new double[] {remembered + at.from().history(at.historyStart())});
    }
  }

  private record Dead(Map<Dof, Magnitude> deadLoads) implements Term {}

  @Test
  void aModelHasTheUnionOfThePatternsAndTheHistoriesInARow() {
    Definition definition = new Definition(new Nodes());
    definition.nodes().add(1, 0, 0, 0);
    definition.links().add(new Link(1, Map.of(), 3, "something that gives the node three DOFs"));
    DofNumbering numbering = new DofNumbering(definition);
    Term load = new Dead(Map.of(new Dof(1, U3), new Magnitude(1, 2)));
    Assembler assembler =
        new Assembler(
            List.of(
                new Pairs(List.of(new int[] {0, 1}), 5, true),
                load,
                new Pairs(List.of(new int[] {1, 2}), 7, false),
                load),
            numbering,
            new Elimination(numbering, definition, new double[3]));
    Tangent tangent = new Tangent(assembler.sparsity());
    double[] history = new double[assembler.historySize()];
    State from = new State(new double[3], 0, new double[] {10, 20});
    Totals totals = assembler.assemble(new TrialPoint(new double[3], 3, from, 0), tangent, history);
    assertThat(totals.forces()).containsExactly(1, 2, 1 - 2 * 7);
    assertThat(totals.referenceLoad()).containsExactly(0, 0, 4);
    assertThat(tangent.symmetricPart()).containsExactly(1, 5, 2, 7, 1);
    assertThat(assembler.sparsity().indexOf(0, 2)).isNegative();
    assertThat(history).containsExactly(15, 27);
    assertThat(assembler.isSmooth()).isFalse();
  }
}
