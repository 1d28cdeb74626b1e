package org.equipath.problem.internal;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs numbered tasks in the caller's fork-join pool. A stream costs more to start and compile. */
public final class Tasks {
  private Tasks() {}

  /** Returns a pool that adds no threads while one waits, since they would fight for the cores. */
  public static ForkJoinPool pool(int threads) {
    return new ForkJoinPool(
        threads,
        ForkJoinPool.defaultForkJoinWorkerThreadFactory,
        null,
        false,
        threads,
        threads,
        0,
        saturated -> true,
        1,
        TimeUnit.MINUTES);
  }

  /** Runs the tasks from 0 up to the count, begun in this order, and waits for all of them. */
  public static void run(int count, IntConsumer task) {
    ForkJoinPool pool = ForkJoinTask.getPool();
    int threads =
        pool == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : pool.getParallelism();
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            task.accept(i);
          }
        };
    if (Math.min(count, threads) <= 1) {
      worker.run();
      return;
    }
    ForkJoinTask<?>[] workers = new ForkJoinTask<?>[Math.min(count, threads)];
    Arrays.setAll(workers, unused -> ForkJoinTask.adapt(worker));
    ForkJoinTask.invokeAll(workers);
  }
}
