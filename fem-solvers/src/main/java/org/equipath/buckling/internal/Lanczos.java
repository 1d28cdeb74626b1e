package org.equipath.buckling.internal;

import com.github.fommil.netlib.ARPACK;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.internal.Vectors;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/** The largest eigenvalues of a pencil by ARPACK's implicitly restarted Lanczos method. */
final class Lanczos {
  private static final int MAX_RESTARTS = 300;
  private static final int GENERALIZED_MODE = 2;

  private Lanczos() {}

  static int basisSize(int count) {
    return 2 * count + 20;
  }

  /** Returns the pairs that converged. Synchronized, because ARPACK's state is static. */
  static synchronized List<Pencil.Pair> largest(Pencil pencil, int count) {
    ARPACK arpack = Netlib.arpack();
    int n = pencil.size();
    int basis = basisSize(count);
    double[] start = Vectors.random(n, pencil.known().size());
    double[] vectors = new double[Math.multiplyExact(n, basis)];
    double[] work = new double[3 * n];
    double[] small = new double[basis * (basis + 8)];
    int[] parameters = {1, 0, MAX_RESTARTS, 1, 0, 0, GENERALIZED_MODE, 0, 0, 0, 0};
    int[] pointers = new int[11];
    intW request = new intW(0);
    intW status = new intW(1);
    doubleW tolerance = new doubleW(1e-9);
    while (true) {
      arpack.dsaupd(
          request,
          "G",
          n,
          "LA",
          count,
          tolerance,
          start,
          basis,
          vectors,
          n,
          parameters,
          pointers,
          work,
          small,
          small.length,
          status);
      if (request.val == 99) {
        break;
      }
      serve(pencil, request.val, work, pointers[0] - 1, pointers[1] - 1);
    }
    int converged = parameters[4];
    if (status.val < 0 || converged == 0) {
      return List.of();
    }
    double[] values = new double[basis];
    double[] modes = new double[n * Math.max(count, converged)];
    arpack.dseupd(
        true,
        "A",
        new boolean[basis],
        values,
        modes,
        n,
        0,
        "G",
        n,
        "LA",
        new intW(count),
        tolerance.val,
        start,
        basis,
        vectors,
        n,
        parameters,
        pointers,
        work,
        small,
        small.length,
        status);
    return IntStream.range(0, status.val == 0 ? converged : 0)
        .mapToObj(i -> new Pencil.Pair(values[i], Arrays.copyOfRange(modes, i * n, (i + 1) * n)))
        .toList();
  }

  /** Request 2 is for K x. The others are for K⁻¹A x, and want x replaced by A x. */
  private static void serve(Pencil pencil, int request, double[] work, int from, int to) {
    int n = pencil.size();
    double[] x = Arrays.copyOfRange(work, from, from + n);
    if (request == 2) {
      System.arraycopy(pencil.stiffnessTimes(x), 0, work, to, n);
    } else {
      double[] product = pencil.loadTimes(x);
      System.arraycopy(product, 0, work, from, n);
      System.arraycopy(pencil.solve(product), 0, work, to, n);
    }
  }
}
