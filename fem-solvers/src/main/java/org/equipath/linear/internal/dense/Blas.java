package org.equipath.linear.internal.dense;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.slf4j.LoggerFactory;

/** The dense kernels that do most of the work of a factorization. */
public enum Blas {
  /** netlib-java, which runs anywhere. */
  JAVA {
    @Override
    public DoubleBuffer allocate(int size) {
      return DoubleBuffer.allocate(size);
    }

    @Override
    public void addProduct(
        int m, int n, int k, double factor, Submatrix a, Submatrix b, double kept, Submatrix c) {
      Netlib.blas()
          .dgemm(
              "N",
              "T",
              m,
              n,
              k,
              factor,
              a.array(),
              a.offset(),
              a.stride(),
              b.array(),
              b.offset(),
              b.stride(),
              kept,
              c.array(),
              c.offset(),
              c.stride());
    }

    @Override
    public void addSquare(int n, int k, double factor, Submatrix a, double kept, Submatrix c) {
      Netlib.blas()
          .dsyrk(
              "L",
              "N",
              n,
              k,
              factor,
              a.array(),
              a.offset(),
              a.stride(),
              kept,
              c.array(),
              c.offset(),
              c.stride());
    }

    @Override
    public void divide(int m, int n, Submatrix lower, Submatrix b) {
      Netlib.blas()
          .dtrsm(
              "R",
              "L",
              "T",
              "N",
              m,
              n,
              1,
              lower.array(),
              lower.offset(),
              lower.stride(),
              b.array(),
              b.offset(),
              b.stride());
    }
  },
  /** OpenBLAS, on memory off the heap so that nothing is copied on the way. */
  NATIVE {
    @Override
    public DoubleBuffer allocate(int size) {
      return ByteBuffer.allocateDirect(Math.multiplyExact(size, Double.BYTES))
          .order(ByteOrder.nativeOrder())
          .asDoubleBuffer();
    }

    @Override
    public void addProduct(
        int m, int n, int k, double factor, Submatrix a, Submatrix b, double kept, Submatrix c) {
      openblas_nolapack.cblas_dgemm(
          CblasColMajor,
          CblasNoTrans,
          CblasTrans,
          m,
          n,
          k,
          factor,
          a.entries(),
          a.stride(),
          b.entries(),
          b.stride(),
          kept,
          c.entries(),
          c.stride());
    }

    @Override
    public void addSquare(int n, int k, double factor, Submatrix a, double kept, Submatrix c) {
      openblas_nolapack.cblas_dsyrk(
          CblasColMajor,
          CblasLower,
          CblasNoTrans,
          n,
          k,
          factor,
          a.entries(),
          a.stride(),
          kept,
          c.entries(),
          c.stride());
    }

    @Override
    public void divide(int m, int n, Submatrix lower, Submatrix b) {
      openblas_nolapack.cblas_dtrsm(
          CblasColMajor,
          CblasRight,
          CblasLower,
          CblasTrans,
          CblasNonUnit,
          m,
          n,
          1,
          lower.entries(),
          lower.stride(),
          b.entries(),
          b.stride());
    }
  };

  /** Below this many operations a factorization cannot repay the 0.3 s that loading takes. */
  private static final double NATIVE_WORK = 2e7;

  /** Loads OpenBLAS on first use. */
  private static final class Loader {
    private static final Blas FASTEST = load();

    private static Blas load() {
      try {
        // The fronts already run in parallel, and more threads would only fight with ours.
        openblas_nolapack.blas_set_num_threads(1);
        return NATIVE;
      } catch (LinkageError e) {
        LoggerFactory.getLogger(Blas.class)
            .info("OpenBLAS does not load here, so the slower Java kernels run: {}", e.toString());
        return JAVA;
      }
    }
  }

  /** Returns the implementation for a factorization of this many operations. */
  public static Blas forWork(double operations) {
    boolean forced = "java".equals(System.getProperty("equipath.blas"));
    return forced || operations < NATIVE_WORK ? JAVA : Loader.FASTEST;
  }

  public abstract DoubleBuffer allocate(int size);

  /** C = kept·C + factor·A Bᵀ, with A of size m × k and B of size n × k. */
  public abstract void addProduct(
      int m, int n, int k, double factor, Submatrix a, Submatrix b, double kept, Submatrix c);

  /** C = kept·C + factor·A Aᵀ in the lower triangle, with A of size n × k. */
  public abstract void addSquare(
      int n, int k, double factor, Submatrix a, double kept, Submatrix c);

  /** B = B L⁻ᵀ, with B of size m × n and L lower triangular. */
  public abstract void divide(int m, int n, Submatrix lower, Submatrix b);
}
