package org.equipath.model.internal;

/**
 * What an analysis says about the step that a model stands for.
 *
 * @param firstLoadFactor where the path starts. Supports move from there to their values at load
 *     factor 1.
 * @param mayRest whether a path is wanted even if no load changes along it
 * @param isSmall whether the step is for small displacements, so that its results refer to the
 *     undeformed axes
 */
public record StepSettings(double firstLoadFactor, boolean mayRest, boolean isSmall) {
  /** The settings of a model that belongs to no analysis. */
  public static final StepSettings DEFAULT = new StepSettings(0, false, false);
}
