package org.equipath.linear.internal.multifrontal;

import java.lang.management.ManagementFactory;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.NumberText;

/** Refuses a factorization that cannot fit, before it is begun. */
public final class Footprint {
  private static final double GIB = 1 << 30;

  private Footprint() {}

  private static double freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory());
  }

  static void requireHeap(double bytes) {
    if (bytes > freeHeap()) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    double free = freeHeap();
    double heap =
        Math.ceil(1.15 * (bytes + (double) Runtime.getRuntime().maxMemory() - free) / GIB);
    require(
        bytes,
        free,
        "Give Java more, as with EQUIPATH_OPTS=-Xmx"
            + NumberText.brief(heap)
            + "g, or spread the factors over machines with --linear-solver mumps under mpirun");
  }

  public static void require(double bytes, double free, String advice) {
    if (bytes > free) {
      throw new InvalidModelException(
          "factoring this model needs about "
              + NumberText.rounded(bytes / GIB, 2)
              + " GiB of memory, but "
              + NumberText.rounded(free / GIB, 2)
              + " GiB are free. "
              + advice);
    }
  }
}
