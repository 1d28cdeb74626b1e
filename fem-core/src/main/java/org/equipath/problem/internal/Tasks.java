package org.equipath.problem.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.equipath.problem.InvalidModelException;

/** Runs numbered tasks in the caller's fork-join pool. A stream costs more to start and compile. */
public final class Tasks {
  private static final int MOST_THREADS = 1024;

  private Tasks() {}

  /** Runs a job in a pool of its own, or without a number of threads, in the caller's. */
  public static <T> T inPool(OptionalInt threads, Supplier<T> job) {
    if (threads.isEmpty()) {
      return job.get();
    }
    int count = threads.getAsInt();
    if (count < 1 || count > MOST_THREADS) {
      throw new InvalidModelException(
          "--threads must be from 1 to " + MOST_THREADS + ", but is " + count);
    }
    ForkJoinPool pool = pool(count);
    try {
      // Unlike a fork-join task, this future hands back the very exception that was thrown.
      return CompletableFuture.supplyAsync(job, pool).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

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

  public static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : pool.getParallelism();
  }

  /** Runs the tasks from 0 up to the count, begun in this order, and waits for all of them. */
  public static void run(int count, IntConsumer task) {
    int threads = threads();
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
