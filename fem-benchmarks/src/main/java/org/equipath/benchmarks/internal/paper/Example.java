package org.equipath.benchmarks.internal.paper;

import java.util.List;
import java.util.OptionalDouble;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.benchmarks.internal.compare.Referenced;
import org.equipath.model.Dof;
import org.equipath.model.Model;

/** One run of the paper: how to build its model, and what is known about its path. */
public interface Example extends Referenced {
  static List<Example> all() {
    return List.of(
        new PlaneTruss(10),
        new PlaneTruss(2),
        new PlaneTruss(0.75),
        new PlaneTruss(0.5),
        new SpaceTruss(),
        new LeeFrame(10),
        new DeepArch(60),
        new SemicircularArch(50, false),
        new SemicircularArch(50, true),
        new HingedPanel(12.7, 10),
        new HingedPanel(6.35, 10),
        new PulloutCylinder(20));
  }

  String name();

  String section();

  Model model();

  List<Dof> monitors();

  /** Returns the Δλ of the paper's first step. */
  double firstIncrement();

  /** Returns the row of the paper's Table 1. */
  Counts published();

  /** Returns the counts of the author's scripts or, where they lack the run, independent ones. */
  Counts reproduced();

  @Override
  default Curves reference() {
    return Curves.read("scripts/" + name() + ".csv");
  }

  @Override
  default String source() {
    return finalLoad().isEmpty() ? "the scripts of the paper's author" : Referenced.super.source();
  }

  /** Returns the load at which the run ends; empty if it ends after the scripts' steps. */
  default OptionalDouble finalLoad() {
    return OptionalDouble.empty();
  }

  /** Returns loads at which the paper's method is to put points for {@link #checks}. */
  default double[] sampledLoads() {
    return new double[0];
  }

  /** Returns the known critical points in path order. Every limit point up to the last is there. */
  List<KnownPoint> criticalPoints();

  /** Returns the comparisons that only this example has. They hold for every method. */
  default List<Check> checks(Curves computed) {
    return List.of();
  }

  /** The effort of the paper's method, counted as in its Table 1. */
  record Counts(int steps, int iterations, int restarts) {
    /** Every iteration factors the tangent, but for the one that converges. */
    public int factorizations() {
      return iterations - (steps - restarts);
    }
  }
}
