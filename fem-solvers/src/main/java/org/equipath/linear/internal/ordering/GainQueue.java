package org.equipath.linear.internal.ordering;

import java.util.Arrays;

/** Vertices by their gain, as a binary heap. The JDK's queue would box each entry. */
final class GainQueue {
  private long[] heap = new long[64];
  private int size;

  int size() {
    return size;
  }

  void add(int vertex, int gain) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    rise(size++, ((long) gain << Integer.SIZE) + vertex);
  }

  /** Removes the vertex with the largest gain; of equals, the last. */
  int removeBest() {
    int best = (int) heap[0];
    long last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int larger = child + 1 < size && heap[child + 1] > heap[child] ? child + 1 : child;
      heap[hole] = heap[larger];
      hole = larger;
    }
    rise(hole, last);
    return best;
  }

  private void rise(int from, long entry) {
    int hole = from;
    while (hole > 0 && heap[(hole - 1) / 2] < entry) {
      heap[hole] = heap[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    heap[hole] = entry;
  }
}
