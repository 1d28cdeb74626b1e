package org.equipath.equilibrium.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.linear.Factorization;
import org.equipath.linear.LinearSolver;
import org.equipath.linear.internal.unsymmetric.UnsymmetricFactors;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.Sparsity;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Archive;
import org.jspecify.annotations.Nullable;

/** Evaluates a problem, solves with its latest tangent, and keeps account of the work. */
public final class Evaluator implements AutoCloseable {
  private static final double ROUNDING = 2e-15;

  /** Up to so many points that can yield, each corner of the path is located. */
  private static final int FEW_POINTS = 7;

  private final Problem problem;
  private final Units units;
  private final Evaluation evaluation;
  private final Factorization factors;
  private final WorkCounters counters;
  private final Restraints restraints;
  private boolean isSmooth;
  private final boolean yieldsWidely;
  private boolean factored;
  private boolean mayRepeat;
  private long factoredFingerprint;
  private final List<double[]> neutralModes = new ArrayList<>();
  private @Nullable UnsymmetricFactors unsymmetric;
  private double @Nullable [] loadDirection;
  private double @Nullable [] roundingScale;
  private double[] linearizedAt = new double[0];
  private State linearizedFrom;

  public Evaluator(Problem problem, LinearSolver solver, WorkCounters counters) {
    this.problem = problem;
    this.counters = counters;
    units = new Units(problem);
    restraints = new Restraints(units);
    yieldsWidely = problem.plasticStrains(problem.start()).length > FEW_POINTS;
    isSmooth = yieldsWidely || problem.isSmooth();
    linearizedFrom = problem.start();
    evaluation = new Evaluation(problem);
    long began = System.nanoTime();
    factors = solver.analyze(problem.sparsity());
    counters.factorizationNanos += System.nanoTime() - began;
  }

  public Problem problem() {
    return problem;
  }

  public Units units() {
    return units;
  }

  public WorkCounters counters() {
    return counters;
  }

  /** Evaluates at x = (u, λ), and returns whether everything came out finite. */
  public boolean evaluate(State from, double[] x, boolean withTangent) {
    if (!Vectors.isFinite(x)) {
      return false;
    }
    long began = System.nanoTime();
    evaluation.reset(withTangent);
    problem.evaluate(from, Vectors.withoutLast(x), Vectors.last(x), evaluation);
    restraints.addTo(evaluation, x);
    counters.addEvaluation(System.nanoTime() - began);
    if (withTangent) {
      factored = false;
      loadDirection = null;
      roundingScale = null;
      linearizedAt = x;
      linearizedFrom = from;
      dropRoundedLoad(Vectors.last(x));
    }
    return Vectors.isFinite(evaluation.residual())
        && (!withTangent
            || (Vectors.isFinite(tangent().symmetricPart()) && Vectors.isFinite(referenceLoad())));
  }

  /** Evaluates the latest tangent again, as is needed once the restraints have changed. */
  public void relinearize() {
    evaluate(linearizedFrom, linearizedAt, true);
  }

  public Restraints restraints() {
    return restraints;
  }

  /**
   * Returns whether the problem has no corners, by its own word and as far as the path has shown.
   */
  public boolean isSmooth() {
    return isSmooth;
  }

  public void noteCorner() {
    isSmooth = false;
  }

  /** Returns whether so many points can yield that their corners blend into a curve. */
  public boolean yieldsWidely() {
    return yieldsWidely;
  }

  /** Such a path is smooth for as long as nothing flows. */
  public void noteFlow(boolean flows) {
    isSmooth = !flows;
  }

  public boolean isFlowing() {
    return yieldsWidely && !isSmooth;
  }

  /** Returns the bare tangent at x, and leaves the latest one and its factorization alone. */
  public Tangent tangentAt(State from, double[] x) {
    Evaluation scratch = new Evaluation(problem);
    long began = System.nanoTime();
    scratch.reset(true);
    problem.evaluate(from, Vectors.withoutLast(x), Vectors.last(x), scratch);
    counters.addEvaluation(System.nanoTime() - began);
    return scratch.tangent();
  }

  /** Adds a multiple of a matrix to the latest tangent. */
  public void shift(double factor, Tangent matrix) {
    tangent().add(factor, matrix);
    factored = false;
    loadDirection = null;
  }

  /** Where supports move without straining the free DOFs, the reference load is mere rounding. */
  private void dropRoundedLoad(double loadFactor) {
    double speed =
        Math.abs(problem.supportMotion(loadFactor + 1) - problem.supportMotion(loadFactor));
    if (speed > 0 && units.work(referenceLoad()) <= ROUNDING * units.work(forcesOfMotion(speed))) {
      Arrays.setAll(referenceLoad(), i -> units.isMultiplier(i) ? referenceLoad()[i] : 0);
    }
  }

  /** Returns the force on each unknown if it alone moved by a share of the model's size. */
  public double[] forcesOfMotion(double share) {
    double[] forces = units.withUnits(share);
    double[] entries = tangent().symmetricPart();
    Sparsity pattern = problem.sparsity();
    for (int i = 0; i < forces.length; i++) {
      forces[i] = Math.abs(forces[i] * entries[pattern.diagonal(i)]);
    }
    return forces;
  }

  public double[] residual() {
    return evaluation.residual();
  }

  public double[] referenceLoad() {
    return evaluation.referenceLoad();
  }

  public Tangent tangent() {
    return evaluation.tangent();
  }

  /** Returns the state at x, which must be the point evaluated last. */
  public State state(double[] x) {
    return new State(Vectors.withoutLast(x), Vectors.last(x), evaluation.history());
  }

  /** Returns K⁻¹b, without any part along the neutral modes of gliding pins. */
  public double[] solve(double[] b) {
    factor();
    double[] x = b;
    for (double[] mode : neutralModes) {
      x = Vectors.plus(x, -Vectors.dot(mode, x), units.weighted(mode));
    }
    return withoutNeutralModes(solvePinned(x));
  }

  /** Overwrites several right-hand sides with their solutions, in one pass where the solver can. */
  public void solveAll(double[][] sides) {
    factor();
    if (unsymmetric != null || !neutralModes.isEmpty()) {
      Arrays.setAll(sides, r -> solve(sides[r]));
      return;
    }
    long began = System.nanoTime();
    factors.solve(sides);
    counters.solveNanos += System.nanoTime() - began;
  }

  /**
   * Takes the neutral modes of the latest factorization out of a change of the unknowns, and
   * returns it.
   */
  public double[] withoutNeutralModes(double[] change) {
    for (double[] mode : neutralModes) {
      Vectors.addTo(change, -Vectors.dot(units.weights(), mode, change), mode);
    }
    return change;
  }

  /** Returns the mode that a pin holds: the response to a force on its unknown. */
  public double[] pinnedMode(int unknown) {
    factor();
    double[] force = new double[residual().length];
    force[unknown] = 1;
    return solvePinned(force);
  }

  private double[] solvePinned(double[] b) {
    long began = System.nanoTime();
    double[] x = unsymmetric == null ? b.clone() : unsymmetric.solve(b);
    if (unsymmetric == null) {
      factors.solve(x);
    }
    counters.solveNanos += System.nanoTime() - began;
    return x;
  }

  /** Returns (K⁻¹q, 1), the direction of the path. */
  public double[] loadDirection() {
    if (loadDirection == null) {
      loadDirection = Vectors.append(solve(referenceLoad()), 1);
    }
    return loadDirection;
  }

  public int unstableModes() {
    factor();
    int negative =
        unsymmetric == null ? factors.negativeEigenvalues() : unsymmetric.negativeEigenvalues();
    return Math.max(0, negative - units.maximized());
  }

  /** Returns the unstable modes of another symmetric matrix. Its factors displace the tangent's. */
  public int unstableModesOf(Tangent matrix) {
    long began = System.nanoTime();
    factors.factor(matrix);
    factored = false;
    factoredFingerprint = 0;
    counters.factorizations++;
    counters.factorizationNanos += System.nanoTime() - began;
    return Math.max(0, factors.negativeEigenvalues() - units.maximized());
  }

  public double logDeterminant() {
    factor();
    return unsymmetric == null ? factors.logDeterminant() : unsymmetric.logDeterminant();
  }

  /** Returns the stress stiffness per unit load factor at the latest tangent's state. */
  public Tangent stressStiffness(State at) {
    return stressStiffness(at, Vectors.withoutLast(loadDirection()));
  }

  /** Returns the stiffness of the stress that a change of the unknowns causes. */
  public Tangent stressStiffness(State at, double[] response) {
    long began = System.nanoTime();
    Tangent stiffness = new Tangent(problem.sparsity());
    problem.stressStiffness(at, response, stiffness);
    counters.assemblyNanos += System.nanoTime() - began;
    return stiffness;
  }

  /** Returns whether the residual is within what the last digits of u and λ can change. */
  public boolean isAtRoundingLevel() {
    double[] scale = roundingScale();
    return units.work(residual()) <= ROUNDING * units.work(scale)
        && units.constraintNorm(residual()) <= 100 * ROUNDING * units.constraintNorm(scale)
        && (!units.hasFurtherFields() || unsettledFields().length == 0);
  }

  /**
   * Returns the largest share by which a correction changes any one field, or 0 if there is only
   * the motion. A field's size is the larger of those at two points, since it may pass through
   * zero.
   */
  public double fieldCorrection(double[] correction, double[] x, double[] before) {
    if (!units.hasFurtherFields()) {
      return 0;
    }
    double[] change = units.normsByField(correction, 1);
    double[] now = units.normsByField(x, 1);
    double[] then = units.normsByField(before, 1);
    now[0] = Math.max(now[0], Units.LEAST_MOTION);
    return Arrays.stream(unsettledFields())
        .mapToDouble(
            f ->
                change[f] == 0
                    ? 0
                    : Math.min(Double.MAX_VALUE, change[f] / Math.max(now[f], then[f])))
        .max()
        .orElse(0);
  }

  /** Returns the fields whose residual is more than rounding. */
  private int[] unsettledFields() {
    double[] left = units.normsByField(residual(), -1);
    double[] scale = units.normsByField(roundingScale(), -1);
    return IntStream.range(0, left.length)
        .filter(f -> left[f] > 100 * ROUNDING * scale[f])
        .toArray();
  }

  /** Returns |K|·|u| + |λ q| at the latest tangent: the size of the terms of each equation. */
  private double[] roundingScale() {
    if (roundingScale == null) {
      roundingScale = absoluteProduct(linearizedAt);
      double supportMotion = problem.supportMotion(Vectors.last(linearizedAt));
      if (supportMotion > 0) {
        Vectors.addTo(roundingScale, 1, forcesOfMotion(supportMotion));
      }
      for (int i = 0; i < roundingScale.length; i++) {
        roundingScale[i] += Math.abs(Vectors.last(linearizedAt) * referenceLoad()[i]);
      }
    }
    return roundingScale;
  }

  /** Returns |K|·|x|, entry by entry. */
  public double[] absoluteProduct(double[] x) {
    Sparsity pattern = problem.sparsity();
    double[] entries = tangent().symmetricPart();
    double[] product = new double[pattern.size()];
    for (int row = 0; row < product.length; row++) {
      int diagonal = pattern.diagonal(row);
      double sum = Math.abs(entries[diagonal] * x[row]);
      for (int k = pattern.rowStart(row); k < diagonal; k++) {
        sum += Math.abs(entries[k] * x[pattern.column(k)]);
        product[pattern.column(k)] += Math.abs(entries[k] * x[row]);
      }
      product[row] += sum;
    }
    return product;
  }

  /** Saves where the tangent was evaluated, because the next increment reuses its factorization. */
  public void save(DataOutput out) throws IOException {
    restraints.save(out);
    Archive.write(out, linearizedFrom);
    Archive.write(out, linearizedAt);
  }

  public void restore(DataInput in) throws IOException {
    restraints.restore(in);
    evaluate(Archive.state(in), Archive.numbers(in), true);
  }

  /**
   * Says that the tangent may come out the same again, as in a linear step. It then keeps its
   * factors.
   */
  public void expectRepeats() {
    mayRepeat = true;
  }

  /** Returns 0 for a tangent that is not symmetric. */
  private long fingerprint() {
    long hash = 1;
    for (double entry : tangent().symmetricPart()) {
      hash = Long.rotateLeft(hash ^ Double.doubleToRawLongBits(entry), 29) * 0x9E3779B97F4A7C15L;
    }
    return tangent().isSymmetric() ? hash : 0;
  }

  private void factor() {
    long fingerprint = !factored && mayRepeat ? fingerprint() : 0;
    factored |= fingerprint != 0 && fingerprint == factoredFingerprint;
    if (!factored) {
      factoredFingerprint = fingerprint;
      long began = System.nanoTime();
      unsymmetric =
          tangent().isSymmetric()
              ? null
              : UnsymmetricFactors.of(tangent(), factors, units.maximized());
      if (unsymmetric == null) {
        factors.factor(tangent());
      }
      factored = true;
      counters.factorizations++;
      counters.factorizationNanos += System.nanoTime() - began;
      neutralModes.clear();
      for (int unknown : restraints.gliding()) {
        neutralModes.add(SoftModes.without(neutralModes, pinnedMode(unknown), units));
      }
    }
  }

  @Override
  public void close() {
    factors.close();
  }
}
