package org.equipath.path.internal.points;

import java.util.Optional;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.equilibrium.internal.Newton;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/**
 * A converged point with what its factored tangent tells.
 *
 * @param x the vector (u, λ)
 * @param direction the forward tangent of the path, of any length
 */
public record ConvergedPoint(
    double[] x,
    State state,
    double[] direction,
    int unstableModes,
    double logDeterminant,
    int iterations) {

  /** Reads the point off its linearization, which this factors. */
  public static ConvergedPoint at(Linearization tangent, int iterations) {
    return new ConvergedPoint(
        tangent.x(),
        tangent.state(),
        tangent.loadDirection(),
        tangent.unstableModes(),
        tangent.logDeterminant(),
        iterations);
  }

  /**
   * Returns the point that Newton's method has found. Its stability needs the tangent right there.
   */
  public static Optional<ConvergedPoint> found(
      Newton newton, Newton.Task task, Newton.Result result) {
    return result
        .x()
        .flatMap(x -> newton.evaluator().linearizationAt(task.from(), x))
        .map(tangent -> at(tangent, result.iterations()));
  }

  public CheckpointBlock toBlock() {
    return CheckpointBlock.of(state)
        .put("direction", direction)
        .put("unstableModes", unstableModes)
        .put("logDeterminant", logDeterminant)
        .put("iterations", iterations);
  }

  public static ConvergedPoint of(CheckpointBlock saved) {
    return new ConvergedPoint(
        Vectors.of(saved.state()),
        saved.state(),
        saved.numbers("direction"),
        saved.integer("unstableModes"),
        saved.number("logDeterminant"),
        saved.integer("iterations"));
  }

  public double loadFactor() {
    return Vectors.last(x);
  }

  public boolean loadRises() {
    return Vectors.last(direction) > 0;
  }

  public ConvergedPoint heading(double[] newDirection) {
    return new ConvergedPoint(x, state, newDirection, unstableModes, logDeterminant, iterations);
  }

  /** Returns the point with its tangent turned, if need be, to the side of a vector. */
  public ConvergedPoint facing(double[] forward, Metric metric) {
    return metric.dot(direction, forward) < 0 ? heading(Vectors.scaled(-1, direction)) : this;
  }

  /** Returns the point heading toward a higher load for a positive sense, else a lower one. */
  public ConvergedPoint withLoadSense(double sense) {
    return loadRises() == (sense > 0) ? this : heading(Vectors.scaled(-1, direction));
  }

  public ConvergedPoint withUnstableModes(int count) {
    return new ConvergedPoint(x, state, direction, count, logDeterminant, iterations);
  }

  /** Returns the point moved by no more than rounding. */
  public ConvergedPoint snappedTo(Target target) {
    return movedTo(target.snap(x));
  }

  /** Returns another place with the same history, as a guess to iterate from. */
  public ConvergedPoint movedTo(double[] place) {
    State moved = new State(Vectors.withoutLast(place), Vectors.last(place), state.history());
    return new ConvergedPoint(place, moved, direction, unstableModes, logDeterminant, iterations);
  }
}
