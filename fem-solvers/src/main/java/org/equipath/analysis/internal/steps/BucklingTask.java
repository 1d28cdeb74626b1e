package org.equipath.analysis.internal.steps;

import java.util.function.Function;

/** Asks for the lowest buckling factors of a step's loads, and for their modes. */
public record BucklingTask(int modes, Base base, NegativeFactors negativeFactors) implements Task {

  /** The state from which a buckling step starts. */
  public enum Base {
    /** That of the last static step; if that was linear, its stress on the undeformed shape. */
    STRESSED,
    /** That of the last static step, with its displacements even if it was linear. */
    DEFORMED,
    /** The structure at rest. */
    UNLOADED
  }

  @Override
  public <T> T match(Function<StaticTask, T> ifStatic, Function<BucklingTask, T> ifBuckling) {
    return ifBuckling.apply(this);
  }

  @Override
  public String description() {
    return "buckling";
  }

  @Override
  public boolean isPerturbation() {
    return true;
  }

  /** Buckling needs the stress stiffness of a preload, which linearized elements lack. */
  @Override
  public boolean needsLargeDisplacements() {
    return true;
  }
}
