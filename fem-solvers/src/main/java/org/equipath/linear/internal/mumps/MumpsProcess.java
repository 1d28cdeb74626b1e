package org.equipath.linear.internal.mumps;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.equipath.problem.InvalidModelException;
import org.jspecify.annotations.Nullable;

/**
 * MUMPS in this process. Under mpirun, rank 0 runs the analysis and tells the other ranks each job,
 * which they only join. All calls come from one thread, as MPI and Fortran's stack arrays need.
 */
public final class MumpsProcess {
  static final int CREATE = -1;
  static final int DESTROY = -2;

  private static final int STOP = 0;
  private static final int COMM_WORLD = -987654;
  private static final long STACK_BYTES = 256 << 20;
  private static final long POLL_NANOS = 100_000;

  private static @Nullable MumpsProcess instance;

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread own = new Thread(null, task, "mumps", STACK_BYTES);
            own.setDaemon(true);
            return own;
          });
  private final Map<Integer, MumpsStructure> structures = new HashMap<>();
  private final NativeLibrary library;
  private final Function entry;
  private int created;

  private MumpsProcess() {
    String name = System.getProperty("equipath.mumps", ranks() > 1 ? "dmumps" : "dmumps_seq");
    try {
      // These transports would take over the signals that the JVM itself relies on.
      Function setenv = NativeLibrary.getInstance("c").getFunction("setenv");
      Map.of("IPATH_NO_BACKTRACE", "1", "HFI_NO_BACKTRACE", "1", "UCX_ERROR_SIGNALS", "")
          .forEach((key, value) -> setenv.invokeInt(new Object[] {key, value, 0}));
      library = NativeLibrary.getInstance(name);
      entry = library.getFunction("dmumps_c");
    } catch (LinkageError e) {
      throw new InvalidModelException(
          "MUMPS ("
              + name
              + ") cannot be loaded. On Debian, install "
              + (ranks() > 1 ? "libmumps-dev" : "libmumps-seq-dev")
              + "; or use --linear-solver builtin");
    }
    if (ranks() > 1) {
      onThread(() -> mpi("MPI_Init", Pointer.NULL, Pointer.NULL));
    }
  }

  public static synchronized MumpsProcess get() {
    if (instance == null) {
      instance = new MumpsProcess();
    }
    return instance;
  }

  /** Returns how many processes Open MPI's mpirun has started; 1 without it. */
  public static int ranks() {
    return Integer.parseInt(System.getenv().getOrDefault("OMPI_COMM_WORLD_SIZE", "1"));
  }

  public static boolean isHelper() {
    return !System.getenv().getOrDefault("OMPI_COMM_WORLD_RANK", "0").equals("0");
  }

  /** On a rank other than 0: joins each job until rank 0 is done. */
  public void serve() {
    onThread(
        () -> {
          for (int[] order = share(STOP, 0); order[0] != STOP; order = share(STOP, 0)) {
            perform(order[0], order[1]);
          }
          return mpi("MPI_Finalize");
        });
  }

  /** On rank 0: lets the other ranks go. */
  public void finish() {
    if (ranks() > 1) {
      onThread(
          () -> {
            share(STOP, 0);
            return mpi("MPI_Finalize");
          });
    }
  }

  synchronized int nextId() {
    return created++;
  }

  MumpsStructure run(int job, int id) {
    return onThread(
        () -> {
          if (ranks() > 1) {
            share(job, id);
          }
          return perform(job, id);
        });
  }

  private MumpsStructure perform(int job, int id) {
    MumpsStructure structure = structures.computeIfAbsent(id, unused -> new MumpsStructure());
    if (job == CREATE) {
      structure.set("sym", 2);
      structure.set("par", 1);
      structure.set("comm_fortran", COMM_WORLD);
    }
    structure.set("job", job);
    entry.invokeVoid(new Object[] {structure.memory});
    if (job == CREATE) {
      structure.requireKnownVersion();
      IntStream.rangeClosed(1, 4).forEach(stream -> structure.control(stream, 0));
    } else if (job == DESTROY) {
      structures.remove(id);
    }
    return structure;
  }

  /** Broadcasts from rank 0. It polls, because MPI's own wait would keep a core from assembly. */
  private int[] share(int job, int id) {
    try (Memory order = new Memory(2 * Integer.BYTES);
        Memory request = new Memory(Long.BYTES);
        Memory done = new Memory(Integer.BYTES)) {
      order.write(0, new int[] {job, id}, 0, 2);
      mpi(
          "MPI_Ibcast",
          order,
          2,
          library.getGlobalVariableAddress("ompi_mpi_int"),
          0,
          library.getGlobalVariableAddress("ompi_mpi_comm_world"),
          request);
      for (mpi("MPI_Test", request, done, Pointer.NULL);
          done.getInt(0) == 0;
          mpi("MPI_Test", request, done, Pointer.NULL)) {
        LockSupport.parkNanos(POLL_NANOS);
      }
      return order.getIntArray(0, 2);
    }
  }

  private int mpi(String name, @Nullable Object... arguments) {
    int status = library.getFunction(name).invokeInt(arguments);
    if (status != 0) {
      throw new IllegalStateException(name + " failed with status " + status);
    }
    return status;
  }

  private <T> T onThread(Callable<T> call) {
    try {
      return thread.submit(call).get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("MUMPS failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while MUMPS was running", e);
    }
  }
}
