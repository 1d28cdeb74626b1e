package org.equipath.path.internal;

import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

/**
 * A converged point with what its factored tangent tells.
 *
 * @param x the vector (u, λ)
 * @param direction the forward tangent of the path, of any length
 */
record Node(
    double[] x,
    State state,
    double[] direction,
    int unstableModes,
    double logDeterminant,
    int iterations) {

  /** Reads the node off an evaluator whose latest evaluation, with the tangent, was at x. */
  static Node at(double[] x, Evaluator evaluator, int iterations) {
    return new Node(
        x,
        evaluator.state(x),
        evaluator.loadDirection(),
        evaluator.unstableModes(),
        evaluator.logDeterminant(),
        iterations);
  }

  double loadFactor() {
    return Vectors.last(x);
  }

  boolean loadRises() {
    return Vectors.last(direction) > 0;
  }

  Node heading(double[] newDirection) {
    return new Node(x, state, newDirection, unstableModes, logDeterminant, iterations);
  }

  /** Returns the node with its tangent turned, if need be, to the side of a vector. */
  Node facing(double[] forward, Metric metric) {
    return metric.dot(direction, forward) < 0 ? heading(Vectors.scaled(-1, direction)) : this;
  }

  Node withUnstableModes(int count) {
    return new Node(x, state, direction, count, logDeterminant, iterations);
  }

  /** Returns the node moved by no more than rounding. */
  Node snappedTo(Target target) {
    double[] exact = target.snap(x);
    State moved = new State(Vectors.withoutLast(exact), Vectors.last(exact), state.history());
    return new Node(exact, moved, direction, unstableModes, logDeterminant, iterations);
  }
}
