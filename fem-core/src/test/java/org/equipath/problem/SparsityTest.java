package org.equipath.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SparsityTest {
  @Property(tries = 100, seed = "1")
  void aRowHoldsItsDiagonalAndWhatItsCliquesCoupleBelowIt(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int nodes,
      @ForAll @IntRange(min = 1, max = 3) int dofs) {
    Random random = new Random(seed);
    List<int[]> cliques =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(5), 0, nodes)
                        .flatMap(node -> IntStream.range(dofs * node, dofs * (node + 1)))
                        .filter(unknown -> random.nextInt(10) > 0)
                        .toArray())
            .limit(nodes)
            .toList();

    Sparsity sparsity = Sparsity.of(nodes * dofs, cliques);

    for (int i = 0; i < sparsity.size(); i++) {
      int row = i;
      IntStream coupled =
          cliques.stream()
              .filter(clique -> Arrays.stream(clique).anyMatch(unknown -> unknown == row))
              .flatMapToInt(Arrays::stream)
              .filter(column -> column < row);
      assertThat(
              IntStream.range(sparsity.rowStart(row), sparsity.rowStart(row + 1))
                  .map(sparsity::column)
                  .toArray())
          .containsExactly(
              IntStream.concat(coupled.distinct().sorted(), IntStream.of(row)).toArray());
    }
  }
}
