package org.equipath.path.internal.branching;

import java.util.Optional;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.Metric;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.internal.Vectors;

/**
 * Steps from a bifurcation onto the other branch, without an imperfection.
 *
 * <p>Both branches leave in the plane of the mode and the old tangent. A plane parallel to the old
 * tangent, a little way off, cuts the new branch only, whether that is symmetric or not.
 */
final class BranchSwitch {
  /** The first amplitude to try, as a share of the model's size. */
  private static final double AMPLITUDE = 0.01;

  /** How far along the old tangent the new point may lie, as a share of the path's extent. */
  private static final double MAX_DRIFT = 0.03;

  private static final int ATTEMPTS = 12;

  private BranchSwitch() {}

  /**
   * Returns the first piece of the new branch. The sign of {@code side} picks one of its halves.
   */
  public static Optional<Segment> leave(
      Sampler sampler, RecentPoints recent, CriticalPoint bifurcation, int side) {
    NeutralModes modes = new NeutralModes(sampler.evaluator(), bifurcation);
    boolean alongMode = runsAlongMode(recent.head(), bifurcation, sampler.scaling());
    return modes.leave(
        sampler, recent, () -> leave(sampler, recent, modes.followed(), alongMode, side));
  }

  private static Optional<Segment> leave(
      Sampler sampler, RecentPoints recent, double[] mode, boolean alongMode, int side) {
    PathScaling scaling = sampler.scaling();
    ConvergedPoint fork = recent.head();
    double[] old = scaling.unit(fork.direction());
    double[] away = Vectors.scaled(AMPLITUDE, Vectors.append(mode, 0));
    if (alongMode) {
      // The old branch is the one along the mode, so the new one is that on which the load moves.
      Evaluator evaluator = sampler.evaluator();
      int nullity = 1 + evaluator.restraints().releaseGliding();
      if (sampler.linearizedAt(recent, fork.x()).isEmpty()) {
        return Optional.empty();
      }
      double[] loading = evaluator.loadDirection();
      for (double[] soft : SoftModes.of(evaluator, nullity)) {
        loading = across(loading, scaling.unit(Vectors.append(soft, 0)), scaling);
      }
      away = Vectors.scaled(MAX_DRIFT, scaling.unit(across(loading, old, scaling)));
    }
    away = Vectors.scaled(Math.signum(side), across(away, old, scaling));
    for (int attempt = 0; attempt < ATTEMPTS; attempt++, away = Vectors.scaled(0.3, away)) {
      double radius = Math.max(1, 3 * scaling.norm(away));
      Optional<ConvergedPoint> found =
          sampler.across(recent, Vectors.plus(fork.x(), 1, away), away, radius);
      if (found.isPresent() && isNear(fork, found.get(), away, scaling)) {
        double[] chord = Vectors.minus(found.get().x(), fork.x());
        return Optional.of(Segment.parabola(fork, found.get().facing(chord, scaling), scaling));
      }
    }
    return Optional.empty();
  }

  /** Returns whether the path is the curved branch of a pitchfork, on which the load turns back. */
  public static boolean runsAlongMode(
      ConvergedPoint fork, CriticalPoint bifurcation, Metric metric) {
    double[] tangent = metric.unit(fork.direction());
    double[] load = new double[tangent.length];
    load[load.length - 1] = Vectors.last(tangent);
    // Beside a neutral mode the critical one is not unique, but the load is stationary all the
    // same.
    return metric.norm(load) < 1e-8
        || Math.abs(metric.dot(metric.unit(Vectors.append(bifurcation.mode(0), 0)), tangent))
            > 0.99;
  }

  private static double[] across(double[] vector, double[] unitTangent, Metric metric) {
    return Vectors.plus(vector, -metric.dot(vector, unitTangent), unitTangent);
  }

  private static boolean isNear(
      ConvergedPoint fork, ConvergedPoint found, double[] away, PathScaling scaling) {
    double[] chord = Vectors.minus(found.x(), fork.x());
    double loadChange =
        Math.min(Math.abs(Vectors.last(chord)), Math.abs(Vectors.last(chord) - Vectors.last(away)));
    return loadChange <= MAX_DRIFT * scaling.loadUpTo(fork.x())
        && scaling.angle(found.facing(chord, scaling).direction(), chord) < 0.3;
  }
}
