package org.equipath.path.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Archive;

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

  /** Reads the point off an evaluator whose latest evaluation, with the tangent, was at x. */
  public static ConvergedPoint at(double[] x, Evaluator evaluator, int iterations) {
    return new ConvergedPoint(
        x,
        evaluator.state(x),
        evaluator.loadDirection(),
        evaluator.unstableModes(),
        evaluator.logDeterminant(),
        iterations);
  }

  public void save(DataOutput out) throws IOException {
    Archive.write(out, state);
    Archive.write(out, direction);
    out.writeInt(unstableModes);
    out.writeDouble(logDeterminant);
  }

  public static ConvergedPoint read(DataInput in) throws IOException {
    State state = Archive.state(in);
    double[] x = Vectors.append(state.unknowns(), state.loadFactor());
    return new ConvergedPoint(x, state, Archive.numbers(in), in.readInt(), in.readDouble(), 0);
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
