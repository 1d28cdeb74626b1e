package org.equipath.model.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equipath.problem.internal.Tasks;

class ScheduleTest {
  private static final int CELLS = 1_500;
  private static final int DOFS = 20_000;

  /** Cells that reach far leave batches that fit in no round. */
  @Property(tries = 10, seed = "2")
  void everyCellRunsOnceAndEachDofSeesOneOrderOnAnyNumberOfThreads(
      @ForAll long seed, @ForAll @IntRange(min = 100, max = DOFS) int reach) {
    Random random = new Random(seed);
    List<int[]> touched =
        IntStream.range(0, CELLS)
            .mapToObj(cell -> random.ints(60, 0, reach).map(d -> (10 * cell + d) % DOFS).toArray())
            .toList();
    Schedule schedule = new Schedule(DOFS, touched);
    List<long[]> orders = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      long[] orderAtDof = new long[DOFS];
      List<Integer> ran = Collections.synchronizedList(new ArrayList<>());
      var pool = Tasks.pool(threads);
      pool.submit(
              () ->
                  schedule.forEachBatch(
                      batch -> {
                        for (int cell : batch) {
                          ran.add(cell);
                          Arrays.stream(touched.get(cell))
                              .forEach(dof -> orderAtDof[dof] = 31 * orderAtDof[dof] + cell);
                        }
                      }))
          .join();
      pool.shutdown();
      assertThat(ran.stream().sorted().toList())
          .isEqualTo(IntStream.range(0, CELLS).boxed().toList());
      orders.add(orderAtDof);
    }
    assertThat(orders.get(1)).isEqualTo(orders.get(0));
  }
}
