package org.equipath.path.internal.points;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/** The cubic that joins two points along their tangents, over a fraction f from 0 to 1. */
public final class Segment {
  /**
   * Ten times the corrector's tolerance. The shape of anything shorter is that of the errors of its
   * ends.
   */
  private static final double LEAST_LENGTH = 1e-6;

  private final ConvergedPoint start;
  private final ConvergedPoint end;
  private final Metric metric;
  private final double[] chord;
  private final double length;
  private final double[] startSlope;
  private final double[] endSlope;

  public Segment(ConvergedPoint start, ConvergedPoint end, Metric metric) {
    this.start = start;
    this.end = end;
    this.metric = metric;
    chord = Vectors.minus(end.x(), start.x());
    length = metric.norm(chord);
    startSlope = Vectors.scaled(length, metric.unit(start.direction()));
    endSlope = Vectors.scaled(length, metric.unit(end.direction()));
  }

  /**
   * Joins a bifurcation to a point of its other branch. On a parabola, the chord is the mean
   * tangent.
   */
  public static Segment parabola(ConvergedPoint fork, ConvergedPoint end, Metric metric) {
    double[] chord = metric.unit(Vectors.minus(end.x(), fork.x()));
    return new Segment(
        fork.heading(Vectors.plus(Vectors.scaled(2, chord), -1, metric.unit(end.direction()))),
        end,
        metric);
  }

  public ConvergedPoint start() {
    return start;
  }

  public ConvergedPoint end() {
    return end;
  }

  public double[] chord() {
    return chord;
  }

  public double length() {
    return length;
  }

  /** Returns whether the segment is so short that the errors of its ends decide its shape. */
  public boolean isWithinTolerance() {
    return length < LEAST_LENGTH;
  }

  /** Returns the angle from tangent to chord to tangent, which an S-bend does not cancel. */
  public double turn() {
    return metric.angle(startSlope, chord) + metric.angle(chord, endSlope);
  }

  /**
   * Returns the turn of an equal segment that keeps the curvature with which this one ends. With
   * the angles α and β from the chord to the two tangents, that is 4β − 2α on a cubic. It is at
   * least 0.7 of the present turn, so that an inflection does not pass for a straight line.
   */
  public double turnAhead() {
    return Math.max(
        0.7 * turn(), 4 * metric.angle(chord, endSlope) - 2 * metric.angle(startSlope, chord));
  }

  /**
   * Returns how far the mean of the tangents is from the chord, over the length. On one smooth
   * curve that falls with the square of the length; between two curves it grows as the ends close
   * in.
   */
  public double skew() {
    return metric.distance(Vectors.scaled(0.5, Vectors.plus(startSlope, 1, endSlope)), chord)
        / length;
  }

  /** Returns about how far each entry moves, also one that comes back to where it was. */
  public double[] travel() {
    double[] travel = new double[chord.length];
    Arrays.setAll(
        travel,
        i -> Math.max(Math.abs(chord[i]), (Math.abs(startSlope[i]) + Math.abs(endSlope[i])) / 4));
    return travel;
  }

  public int stabilityChange() {
    return Math.abs(end.unstableModes() - start.unstableModes());
  }

  public boolean loadReverses() {
    return start.loadRises() != end.loadRises();
  }

  public double[] at(double f) {
    double[] x = Vectors.plus(start.x(), f * f * (3 - 2 * f), chord);
    return Vectors.plus(
        Vectors.plus(x, f * (1 - f) * (1 - f), startSlope), f * f * (f - 1), endSlope);
  }

  public double[] slopeAt(double f) {
    double[] slope = Vectors.scaled(6 * f * (1 - f), chord);
    return Vectors.plus(
        Vectors.plus(slope, (1 - f) * (1 - 3 * f), startSlope), f * (3 * f - 2), endSlope);
  }

  /** Returns the fraction at which a point lies, by its projection on the chord. */
  public double fractionOf(double[] x) {
    return metric.dot(Vectors.minus(x, start.x()), chord) / (length * length);
  }

  /** Returns the fraction at which the load turns, if it does so once. */
  public double stationaryLoad() {
    return root(change(Gauge.LOAD_FACTOR)::slopeAt, 0, 1);
  }

  /** Returns the change of a gauge along the segment. */
  public Cubic change(Gauge gauge) {
    double[] gradient = gauge.gradient(chord.length - 1);
    double rise = Vectors.dot(gradient, chord);
    double first = Vectors.dot(gradient, startSlope);
    double last = Vectors.dot(gradient, endSlope);
    return new Cubic(first, 3 * rise - 2 * first - last, first + last - 2 * rise);
  }

  /** The polynomial a f + b f² + c f³. */
  public record Cubic(double a, double b, double c) {
    public double at(double f) {
      return f * (a + f * (b + f * c));
    }

    public double slopeAt(double f) {
      return a + f * (2 * b + 3 * f * c);
    }

    public double inflection() {
      return -b / (3 * c);
    }
  }

  /**
   * Returns where a function changes sign between two arguments, by bisection to the last digits.
   */
  public static double root(DoubleUnaryOperator function, double from, double to) {
    boolean startsPositive = function.applyAsDouble(from) > 0;
    double low = from;
    double high = to;
    for (int i = 0; i < 50; i++) {
      double middle = (low + high) / 2;
      if ((function.applyAsDouble(middle) > 0) == startsPositive) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
