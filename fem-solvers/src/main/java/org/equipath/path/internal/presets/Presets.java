package org.equipath.path.internal.presets;

import org.equipath.path.Constraint;
import org.equipath.path.ConvergenceTest;
import org.equipath.path.Predictor;
import org.equipath.path.StepSizeRule;
import org.equipath.path.TangentReuse;
import org.equipath.problem.Gauge;

/** The settings of each named method. */
public final class Presets {
  private Presets() {}

  public static Settings auto() {
    return new Settings();
  }

  public static Settings stable() {
    return auto().withLoadRamp().changed(s -> s.stability = Settings.Stability.KEPT);
  }

  /** The tolerance and the cap on iterations are those of the paper's scripts. */
  public static Settings kadapa() {
    return unguarded(Measure.PAPER, Predictor.secant(), Constraint.sphere())
        .withConvergenceTest(ConvergenceTest.absolute(1e-6, 10));
  }

  public static Settings crisfield() {
    return kadapa().withPredictor(Predictor.tangent()).withConstraint(Constraint.exactSphere());
  }

  public static Settings riks() {
    return kadapa().withPredictor(Predictor.tangent()).withConstraint(Constraint.normalPlane());
  }

  /** Returns load or displacement control. */
  public static Settings control(Gauge gauge) {
    return unguarded(Measure.CONTROL, Predictor.tangent(), Constraint.holding(gauge))
        .changed(s -> s.control = gauge);
  }

  /** Returns one solve for the unit load, with the solver, listeners and targets of a method. */
  public static Settings linear(Settings other) {
    return control(Gauge.LOAD_FACTOR)
        .withFirstIncrement(1)
        .changed(
            s -> {
              s.isLinear = true;
              s.solver = other.solver;
              s.listeners = other.listeners;
              s.targets = other.targets;
            });
  }

  /**
   * Returns the default method for a branch, with the solver, targets and stop rules of its path.
   */
  public static Settings branchOf(Settings path) {
    return auto()
        .changed(
            s -> {
              s.solver = path.solver;
              s.targets = path.targets;
              s.stopRules = path.stopRules;
            });
  }

  private static Settings unguarded(Measure measure, Predictor predictor, Constraint constraint) {
    return auto()
        .changed(s -> s.measure = measure)
        .withPredictor(predictor)
        .withConstraint(constraint)
        .withTangentReuse(TangentReuse.NONE)
        .withStepSizeRule(StepSizeRule.cutAndRecover())
        .withCriticalPoints(false);
  }
}
