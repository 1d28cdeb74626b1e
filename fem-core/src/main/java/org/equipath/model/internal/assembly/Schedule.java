package org.equipath.model.internal.assembly;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.problem.internal.Incidence;
import org.equipath.problem.internal.Tasks;

/**
 * Gathers neighbouring cells into batches, and those into rounds in which no two touch the same DOF
 * or unknown.
 *
 * <p>The batches of a round run in parallel without locks, and every sum is taken in the same order
 * on any number of threads. Neighbouring cells write to the same part of the matrix, which then
 * stays in the cache.
 */
final class Schedule {
  /** Matrix entries that make a batch worth handing to another thread. */
  private static final int BATCH_ENTRIES = 60_000;

  private static final int MOST_BATCHES = 4_000;

  /** For each round, its batches of cells. */
  private final List<List<int[]>> rounds =
      Stream.<List<int[]>>generate(ArrayList::new).limit(Long.SIZE).toList();

  /** Cells that fit in no round, which in a small model is all of them. They run on one thread. */
  private final int[] rest;

  /** Takes, for each cell, the DOFs that it writes to, directly or through ties. */
  Schedule(int dofCount, List<int[]> touched) {
    long work = touched.stream().mapToLong(Schedule::entries).sum();
    if (work < 6L * BATCH_ENTRIES) {
      rest = IntStream.range(0, touched.size()).toArray();
      return;
    }
    IntArrayList unplaced = new IntArrayList();
    long[] roundsAtDof = new long[dofCount];
    for (int[] batch : batches(dofCount, touched, Math.max(BATCH_ENTRIES, work / MOST_BATCHES))) {
      long taken = 0;
      for (int cell : batch) {
        for (int dof : touched.get(cell)) {
          taken |= roundsAtDof[dof];
        }
      }
      long firstFree = Long.lowestOneBit(~taken);
      for (int cell : batch) {
        for (int dof : touched.get(cell)) {
          roundsAtDof[dof] |= firstFree;
        }
      }
      if (firstFree == 0) {
        unplaced.add(batch);
      } else {
        rounds.get(Long.numberOfTrailingZeros(firstFree)).add(batch);
      }
    }
    rest = unplaced.toArray();
  }

  /** Grows each batch breadth first, from the first cell that is in none yet. */
  private static List<int[]> batches(int dofCount, List<int[]> touched, long batchWork) {
    Incidence cellsAt = new Incidence(dofCount, touched);
    int[] unvisited = new int[dofCount];
    Arrays.setAll(unvisited, cellsAt::start);
    boolean[] placed = new boolean[touched.size()];
    List<int[]> batches = new ArrayList<>();
    for (int seed = 0; seed < placed.length; ) {
      IntArrayList batch = new IntArrayList();
      long work = 0;
      for (int head = 0; work < batchWork && seed < placed.length; head++) {
        if (head == batch.size()) {
          placed[seed] = true;
          batch.add(seed);
          work += entries(touched.get(seed));
        }
        for (int dof : touched.get(batch.get(head))) {
          while (work < batchWork && unvisited[dof] < cellsAt.start(dof + 1)) {
            int cell = cellsAt.group(unvisited[dof]++);
            if (!placed[cell]) {
              placed[cell] = true;
              batch.add(cell);
              work += entries(touched.get(cell));
            }
          }
        }
        while (seed < placed.length && placed[seed]) {
          seed++;
        }
      }
      batches.add(batch.toArray());
    }
    return batches;
  }

  private static long entries(int[] dofs) {
    return (long) dofs.length * dofs.length;
  }

  void forEachBatch(Consumer<int[]> action) {
    for (List<int[]> round : rounds) {
      if (!round.isEmpty()) {
        Tasks.run(round.size(), batch -> action.accept(round.get(batch)));
      }
    }
    action.accept(rest);
  }
}
