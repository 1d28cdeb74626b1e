package org.equipath.linear;

import java.util.function.IntSupplier;
import org.equipath.linear.internal.mumps.MumpsProcess;

/** The processes that Open MPI's {@code mpirun} has started, for {@link LinearSolver#mumps}. */
public final class MpiRanks {
  private MpiRanks() {}

  /** Returns their number; 1 without {@code mpirun}. */
  public static int count() {
    return MumpsProcess.ranks();
  }

  /**
   * Runs a job on rank 0 and returns its status. Every other rank joins the job's factorizations
   * until it is over, and returns 0. Call it once, on all ranks.
   */
  public static int runOnFirst(IntSupplier job) {
    if (count() == 1) {
      return job.getAsInt();
    }
    MumpsProcess mumps = MumpsProcess.get();
    if (MumpsProcess.isHelper()) {
      mumps.serve();
      return 0;
    }
    try {
      return job.getAsInt();
    } finally {
      mumps.finish();
    }
  }
}
