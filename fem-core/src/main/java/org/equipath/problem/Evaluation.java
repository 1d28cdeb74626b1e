package org.equipath.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The buffers that {@link Problem#evaluate} fills. The arrays are live, and reused. */
public final class Evaluation {
  private final Sparsity sparsity;
  private final double[] residual;
  private final double[] referenceLoad;
  private final double[] history;
  private @Nullable Tangent tangent;
  private boolean wantsTangent;

  /** Creates buffers that fit a problem. */
  public Evaluation(Problem problem) {
    this(problem, problem.sparsity());
  }

  /** Creates buffers for one of the patterns that {@link Problem#sparsity(State)} gives. */
  public Evaluation(Problem problem, Sparsity sparsity) {
    this.sparsity = sparsity;
    residual = new double[sparsity.size()];
    referenceLoad = new double[sparsity.size()];
    history = problem.start().history();
  }

  /** Zeroes the buffers. Without a tangent, the last tangent and reference load are kept. */
  public void reset(boolean withTangent) {
    wantsTangent = withTangent;
    Arrays.fill(residual, 0);
    if (withTangent) {
      Arrays.fill(referenceLoad, 0);
      tangent().clear();
    }
  }

  /** Returns whether to fill the tangent and the reference load. If not, leave both alone. */
  public boolean wantsTangent() {
    return wantsTangent;
  }

  /** Returns the residual R. */
  public double[] residual() {
    return residual;
  }

  /** Returns −∂R/∂λ, which for dead loads is the load vector. */
  public double[] referenceLoad() {
    return referenceLoad;
  }

  /** Returns ∂R/∂u. */
  public Tangent tangent() {
    if (tangent == null) {
      tangent = new Tangent(sparsity);
    }
    return tangent;
  }

  /** Returns the history that holds if the trial point is accepted. Overwrite all of it. */
  public double[] history() {
    return history;
  }
}
