package org.equipath.linear.internal.mumps;

import com.sun.jna.Memory;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.equipath.linear.Factorization;
import org.equipath.linear.internal.multifrontal.Footprint;
import org.equipath.linear.internal.multifrontal.Multifrontal;
import org.equipath.linear.internal.multifrontal.Scaling;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/** The LDLᵀ factorization of MUMPS. The numbers of its controls are those of its manual. */
public final class MumpsFactorization implements Factorization {
  /** The value of ICNTL(7) for an order that is handed in. */
  public static final int OUR_ORDER = 1;

  private static final int ANALYSE = 1;
  private static final int FACTOR = 2;
  private static final int SOLVE = 3;
  private static final int SINGULAR = -10;
  private static final Set<Integer> WORKSPACE_TOO_SMALL = Set.of(-8, -9, -17, -20);
  private static final int RETRIES = 8;

  private final MumpsProcess process = MumpsProcess.get();
  private final int id = process.nextId();
  private final MumpsStructure mumps = process.run(MumpsProcess.CREATE, id);
  private final Sparsity sparsity;
  private final List<Memory> arrays = new ArrayList<>();
  private final Memory values;
  private final Memory rightHandSide;
  private double[] scale = new double[0];
  private int sparePercent = 30;

  public MumpsFactorization(Sparsity sparsity, int ordering) {
    this.sparsity = sparsity;
    int size = sparsity.size();
    mumps.set("n", size);
    mumps.setLong("nnz", sparsity.entries());
    point(
        "irn",
        IntStream.range(0, size)
            .flatMap(
                row ->
                    IntStream.rangeClosed(sparsity.rowStart(row), sparsity.diagonal(row))
                        .map(k -> row))
            .toArray());
    point("jcn", IntStream.range(0, sparsity.entries()).map(sparsity::column).toArray());
    if (ordering == OUR_ORDER) {
      point("perm_in", Multifrontal.ranks(sparsity));
    }
    values = allocate("a", (long) Double.BYTES * sparsity.entries());
    values.clear();
    rightHandSide = allocate("rhs", (long) Double.BYTES * size);
    // The analysis must not look at values (6 and 12), and we scale the matrix ourselves (8). The
    // root front does not go to ScaLAPACK (13), which would leave its negative pivots uncounted.
    // 7 is the ordering, 14 the spare workspace, and 33 asks for the determinant.
    Map.of(6, 0, 7, ordering, 8, 0, 12, 1, 13, 1, 14, sparePercent, 33, 1).forEach(mumps::control);
    try {
      check(process.run(ANALYSE, id));
      if (ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean machine) {
        Footprint.require(
            1e6 * mumps.information(16),
            (double) machine.getTotalMemorySize(),
            "Run it under mpirun on more machines");
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the entries of the factors. MUMPS counts large numbers as negative millions. */
  public double factorEntries() {
    return mumps.information(20) < 0 ? -1e6 * mumps.information(20) : mumps.information(20);
  }

  private Memory allocate(String field, long bytes) {
    Memory memory = new Memory(bytes);
    arrays.add(memory);
    mumps.point(field, memory);
    return memory;
  }

  /** Fortran counts from 1. */
  private void point(String field, int[] indices) {
    allocate(field, (long) Integer.BYTES * indices.length)
        .write(0, Arrays.stream(indices).map(index -> index + 1).toArray(), 0, indices.length);
  }

  @Override
  public void factor(Tangent matrix) {
    scale = Scaling.of(matrix);
    double[] scaled = new double[sparsity.entries()];
    for (int row = 0; row < scale.length; row++) {
      for (int k = sparsity.rowStart(row); k <= sparsity.diagonal(row); k++) {
        scaled[k] = matrix.symmetricPart()[k] * scale[row] * scale[sparsity.column(k)];
      }
    }
    for (int attempt = 0; attempt < RETRIES; attempt++) {
      values.write(0, scaled, 0, scaled.length);
      int status = process.run(FACTOR, id).information(1);
      if (status == SINGULAR) {
        // A zero pivot must count as a tiny positive one.
        IntStream.range(0, scale.length)
            .forEach(row -> scaled[sparsity.diagonal(row)] += 2 * Math.ulp(1.0));
      } else if (WORKSPACE_TOO_SMALL.contains(status)) {
        sparePercent *= 2;
        mumps.control(14, sparePercent);
      } else {
        break;
      }
    }
    check(mumps);
  }

  @Override
  public void solve(double[]... rightHandSides) {
    for (double[] x : rightHandSides) {
      rightHandSide.write(0, Vectors.times(scale, x), 0, x.length);
      check(process.run(SOLVE, id));
      System.arraycopy(
          Vectors.times(scale, rightHandSide.getDoubleArray(0, x.length)), 0, x, 0, x.length);
    }
  }

  @Override
  public int negativeEigenvalues() {
    return mumps.information(12);
  }

  @Override
  public double logDeterminant() {
    return Math.log(Math.abs(mumps.realInformation(12)))
        + mumps.information(34) * Math.log(2)
        - 2 * Arrays.stream(scale).map(Math::log).sum();
  }

  private static void check(MumpsStructure mumps) {
    if (mumps.information(1) < 0) {
      throw new ArithmeticException(
          "MUMPS failed with INFOG(1) = "
              + mumps.information(1)
              + " and INFOG(2) = "
              + mumps.information(2)
              + (mumps.information(1) == -13 ? ": it ran out of memory" : ""));
    }
  }

  @Override
  public void close() {
    if (!arrays.isEmpty()) {
      process.run(MumpsProcess.DESTROY, id);
      arrays.forEach(Memory::close);
      arrays.clear();
    }
  }
}
