package org.equipath.model.internal.assembly;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equipath.problem.internal.Incidence;
import org.equipath.problem.internal.Tasks;

/**
 * Gathers neighbouring parts into batches, and those into rounds in which no two batches write to
 * the same DOF. The rounds are a greedy colouring of the batches.
 *
 * <p>The batches of a round run in parallel without locks, and every sum is taken in the same order
 * on any number of threads. Neighbouring parts write to the same region of the matrix, which then
 * stays in the cache.
 */
final class Schedule {
  /** Matrix entries that make a batch worth handing to another thread: about a hundred bricks. */
  private static final int BATCH_ENTRIES = 60_000;

  /** A model with less work than this many batches runs on one thread: few could run at once. */
  private static final int LEAST_BATCHES = 6;

  /** Beyond this number, batches grow instead. It is ample to keep all threads busy. */
  private static final int MOST_BATCHES = 4_000;

  /** For each round, its batches. There are at most 64, so that a long holds those at a DOF. */
  private final List<List<int[]>> rounds = new ArrayList<>();

  /** Parts that fit in no round, which in a small model is all of them. They run on one thread. */
  private final int[] rest;

  /** Takes, for each part, the DOFs that it writes to, directly or through ties. */
  Schedule(int dofCount, List<int[]> touched) {
    long work = touched.stream().mapToLong(Schedule::entries).sum();
    if (work < (long) LEAST_BATCHES * BATCH_ENTRIES) {
      rest = IntStream.range(0, touched.size()).toArray();
      return;
    }
    IntArrayList unplaced = new IntArrayList();
    long[] roundsAtDof = new long[dofCount];
    for (int[] batch : batches(dofCount, touched, Math.max(BATCH_ENTRIES, work / MOST_BATCHES))) {
      long taken = 0;
      for (int part : batch) {
        for (int dof : touched.get(part)) {
          taken |= roundsAtDof[dof];
        }
      }
      long firstFree = Long.lowestOneBit(~taken);
      for (int part : batch) {
        for (int dof : touched.get(part)) {
          roundsAtDof[dof] |= firstFree;
        }
      }
      int round = Long.numberOfTrailingZeros(firstFree);
      if (firstFree == 0) {
        unplaced.add(batch);
      } else if (round == rounds.size()) {
        rounds.add(new ArrayList<>(List.of(batch)));
      } else {
        rounds.get(round).add(batch);
      }
    }
    rest = unplaced.toArray();
  }

  /** Grows each batch breadth first, from the first part that is in none yet. */
  private static List<int[]> batches(int dofCount, List<int[]> touched, long batchWork) {
    Incidence partsAt = new Incidence(dofCount, touched);
    int[] unvisited = new int[dofCount];
    Arrays.setAll(unvisited, partsAt::start);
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
          while (work < batchWork && unvisited[dof] < partsAt.start(dof + 1)) {
            int part = partsAt.group(unvisited[dof]++);
            if (!placed[part]) {
              placed[part] = true;
              batch.add(part);
              work += entries(touched.get(part));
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
      Tasks.run(round.size(), batch -> action.accept(round.get(batch)));
    }
    action.accept(rest);
  }
}
