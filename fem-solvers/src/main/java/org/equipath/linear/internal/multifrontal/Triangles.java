package org.equipath.linear.internal.multifrontal;

import java.util.List;
import java.util.stream.IntStream;
import org.equipath.problem.internal.BufferPool;

/** Lower triangles, packed by columns. Small ones are recycled, which keeps them in the cache. */
final class Triangles {
  /** Arrays of up to 2 to this power entries, or 16 MiB, are recycled. */
  private static final int LARGEST_RECYCLED = 21;

  /** The idle arrays: pool k holds those of length 2 to the power k. */
  private final List<BufferPool<double[]>> idle =
      IntStream.rangeClosed(0, LARGEST_RECYCLED)
          .mapToObj(power -> new BufferPool<>(() -> new double[1 << power]))
          .toList();

  /** Returns the index that row 0 of a column would have. */
  static int origin(int column, int size) {
    return (int) (column * (2L * size - column - 1) / 2);
  }

  /** Returns a triangle whose entries are undefined. */
  double[] take(int size) {
    int entries = Math.toIntExact(size * (size + 1L) / 2);
    int power = Integer.SIZE - Integer.numberOfLeadingZeros(entries);
    if (power > LARGEST_RECYCLED) {
      return new double[entries];
    }
    return idle.get(power).take();
  }

  void recycle(double[] triangle) {
    if (Integer.bitCount(triangle.length) == 1 && triangle.length <= 1 << LARGEST_RECYCLED) {
      idle.get(Integer.numberOfTrailingZeros(triangle.length)).giveBack(triangle);
    }
  }
}
