package org.equipath.linear;

import org.equipath.linear.internal.multifrontal.Multifrontal;
import org.equipath.linear.internal.mumps.MumpsFactorization;
import org.equipath.linear.internal.mumps.MumpsProcess;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Sparsity;

/** A direct solver for sparse symmetric matrices, definite or not. */
@FunctionalInterface
public interface LinearSolver {
  /** Does the work that depends on the pattern alone. It is called once for a problem. */
  Factorization analyze(Sparsity sparsity);

  /**
   * Returns the multifrontal LDLᵀ solver, with nested dissection and threshold pivoting.
   *
   * <p>It runs in the caller's fork-join pool and gives the same bits on any number of threads. The
   * dense work of large models goes to OpenBLAS, or to netlib-java where that does not load or the
   * system property {@code equipath.blas} is {@code java}.
   */
  static LinearSolver builtin() {
    return Multifrontal.SOLVER;
  }

  /**
   * Returns MUMPS 5.5, which must be installed as the shared library {@code dmumps_seq}, or as the
   * one that the system property {@code equipath.mumps} names.
   *
   * @throws InvalidModelException if it is missing
   */
  static LinearSolver mumps() {
    MumpsProcess.get();
    return sparsity ->
        sparsity.size() == 0
            ? builtin().analyze(sparsity)
            : new MumpsFactorization(sparsity, MumpsFactorization.OUR_ORDER);
  }
}
