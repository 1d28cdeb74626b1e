package org.equipath.problem.internal;

import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Scratch memory that is lent to threads. Each gets back what it used last, since that is in the
 * cache of its core.
 */
public final class BufferPool<T> {
  private static final int SLOTS_OF_A_THREAD = 4;
  private static final int THREADS = 2 * Runtime.getRuntime().availableProcessors();

  private final AtomicReferenceArray<@Nullable T> slots =
      new AtomicReferenceArray<>(THREADS * SLOTS_OF_A_THREAD);
  private final Supplier<T> create;

  public BufferPool(Supplier<T> create) {
    this.create = create;
  }

  public T take() {
    int first = firstSlot();
    for (int slot = first; slot < first + SLOTS_OF_A_THREAD; slot++) {
      T spare = slots.getAndSet(slot, null);
      if (spare != null) {
        return spare;
      }
    }
    return create.get();
  }

  /** Keeps it for later, unless the thread has enough. */
  public void giveBack(T spare) {
    int first = firstSlot();
    for (int slot = first; slot < first + SLOTS_OF_A_THREAD; slot++) {
      if (slots.compareAndSet(slot, null, spare)) {
        return;
      }
    }
  }

  private int firstSlot() {
    int thread =
        Thread.currentThread() instanceof ForkJoinWorkerThread worker
            ? worker.getPoolIndex() + 1
            : 0;
    return thread % THREADS * SLOTS_OF_A_THREAD;
  }
}
