package org.equipath.elements.internal.law;

import org.equipath.elements.internal.structure.properties.Plasticity;
import org.equipath.elements.internal.structure.properties.YieldCurve;
import org.equipath.problem.internal.Vectors;

/**
 * The backward Euler step of von Mises plasticity in the modes m of a {@link StressState}, with its
 * consistent tangent. One thread uses it.
 *
 * <p>Let Δp be the increment of the accumulated plastic strain, s the yield stress plus the growth
 * of the back stresses in this step, and η the trial stress less the old back stresses. Then the
 * direction of flow n and the plastic strain follow from
 *
 * <pre>
 * n_m = η_m / (s + C_m P_m Δp)      Σ P_m n_m² = 1      Δε_m = Δp P_m n_m
 * </pre>
 *
 * <p>The one unknown t is Δp in flow theory, and s for Ramberg and Osgood.
 */
final class ReturnMap {
  /**
   * A level yield curve gets this share of E as its slope, in the tangent alone, which keeps that
   * regular. It is chosen far above rounding and far below any real hardening.
   */
  private static final double LEAST_SLOPE = 1e-7;

  /** Newton's method needs a few, and bisection to full precision some 60. */
  private static final int MOST_ITERATIONS = 100;

  /** By mode: C, the trial stress, and n. */
  final double[] moduli = new double[5];

  final double[] trial = new double[5];
  final double[] normal = new double[5];

  /** The tangent is diag(diagonal) − left·rightᵀ. */
  final double[] diagonal = new double[5];

  final double[] left = new double[5];
  final double[] right = new double[5];

  /** The increment Δp. */
  double flow;

  /** One over the denominator of each n. */
  private final double[] inverses = new double[5];

  private final YieldCurve.Piece ofSize = new YieldCurve.Piece();
  private final YieldCurve.Piece ofShift = new YieldCurve.Piece();
  private int backStresses;

  /** The denominator times ∂n/∂t. */
  private final double[] rates = new double[5];

  private double[] weights = {};
  private double temperature;
  private double youngsModulus;

  /** The derivative of Δp by t. */
  private double flowRate;

  /** s, and its derivative by t. */
  private double size;

  private double sizeRate;

  /** The growth of one back stress along n, as {@link #findShift} leaves it. */
  private double shift;

  /** Σ P n ∂n/∂t. */
  private double slope;

  /** The old history, and where its accumulated strain is. The back stresses follow that. */
  private double[] history = {};

  private int accumulated;

  void begin(StressState state, double modulus, double atTemperature, double[] old) {
    weights = state.weights;
    youngsModulus = modulus;
    temperature = atTemperature;
    history = old;
    accumulated = state.components.length;
    flow = 0;
  }

  /** Returns whether the point yields. If the search fails, the flow is NaN. */
  boolean solve(Plasticity law) {
    backStresses = law instanceof Plasticity.Flow rule ? rule.backStresses() : 0;
    double t = law instanceof Plasticity.Deformation power ? firstGuess(power) : 0;
    double excess = law instanceof Plasticity.Deformation && t == 0 ? 0 : measure(law, t);
    // A converged point lies on the yield surface to 1e-14, and rounding must not make it flow
    // again. So yield begins 1e-10 beyond the surface.
    if (t == 0 && !(excess > 1 + 1e-10)) {
      flow = 0;
      return false;
    }
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int iteration = 0;
        Math.abs(excess - 1) > 1e-14 && high - low > 4 * Math.ulp(low);
        iteration++) {
      if (iteration == MOST_ITERATIONS) {
        flow = Double.NaN;
        return true;
      }
      low = excess > 1 ? t : low;
      high = excess > 1 ? high : t;
      // Newton's method on 1/excess − 1, which is linear in Δp for one mode and linear hardening.
      double next = t + (1 - excess) * excess * excess / slope;
      if (Math.abs(next - t) <= 8 * Math.ulp(t)) {
        break;
      }
      t =
          next > low && next < high
              ? next
              : Double.isFinite(high)
                  ? (low + high) / 2
                  : 2 * low + equivalentTrial() / youngsModulus;
      excess = measure(law, t);
    }
    return true;
  }

  private double equivalentTrial() {
    return Math.sqrt(Vectors.dot(weights, trial, trial));
  }

  /**
   * Returns the lesser of the stresses at which the elastic or the plastic strain alone is the
   * whole.
   */
  private double firstGuess(Plasticity.Deformation law) {
    double yield = law.constants().at(temperature, 0);
    double stress = equivalentTrial();
    return Math.min(
        stress,
        yield
            * Math.pow(
                stress / (law.constants().at(temperature, 2) * yield),
                1 / law.constants().at(temperature, 1)));
  }

  /** Sets Δp, s and n for a value of t, and returns √Σ P n², which is 1 at the solution. */
  private double measure(Plasticity law, double t) {
    for (int m = 0; m < weights.length; m++) {
      normal[m] = trial[m];
      rates[m] = 0;
    }
    if (law instanceof Plasticity.Flow rule) {
      harden(rule, t);
    } else if (law instanceof Plasticity.Deformation power) {
      double exponent = power.constants().at(temperature, 1);
      double secant =
          power.constants().at(temperature, 2)
              / youngsModulus
              * Math.pow(t / power.constants().at(temperature, 0), exponent - 1);
      flow = secant * t;
      flowRate = exponent * secant;
      size = t;
      sizeRate = 1;
    }
    double squared = 0;
    slope = 0;
    for (int m = 0; m < weights.length; m++) {
      double stiffness = moduli[m] * weights[m];
      inverses[m] = 1 / (size + stiffness * flow);
      double n = normal[m] == 0 ? 0 : normal[m] * inverses[m];
      normal[m] = n;
      rates[m] -= n * (sizeRate + stiffness * flowRate);
      squared += weights[m] * n * n;
      slope += weights[m] * n * rates[m] * inverses[m];
    }
    return Math.sqrt(squared);
  }

  private void harden(Plasticity.Flow rule, double t) {
    double before = history[accumulated];
    flow = t;
    flowRate = 1;
    size = ofSize.find(rule.size(), before + t, temperature);
    sizeRate = ofSize.slope();
    for (int k = 0; k < backStresses; k++) {
      double recall = recall(rule, k);
      double kept = Math.exp(-recall * t);
      findShift(rule, k);
      size += shift;
      sizeRate +=
          k < rule.recalledCount()
              ? rule.recalled().at(temperature, 2 * k) * kept
              : ofShift.slope();
      for (int m = 0; m < weights.length; m++) {
        normal[m] -= kept * history[backStress(k, m)];
        rates[m] += recall * kept * history[backStress(k, m)];
      }
    }
    sizeRate =
        Math.abs(sizeRate) < LEAST_SLOPE * youngsModulus ? LEAST_SLOPE * youngsModulus : sizeRate;
  }

  private double recall(Plasticity.Flow rule, int k) {
    return k < rule.recalledCount() ? rule.recalled().at(temperature, 2 * k + 1) : 0;
  }

  /**
   * Sets the growth of back stress k: C (1 − exp(−γ Δp))/γ, which is exact for a fixed direction of
   * flow, or for the last one the rise of Prager's curve.
   */
  private void findShift(Plasticity.Flow rule, int k) {
    double recall = recall(rule, k);
    double before = history[accumulated];
    if (k < rule.recalledCount()) {
      shift =
          rule.recalled().at(temperature, 2 * k)
              * (recall == 0 ? flow : -Math.expm1(-recall * flow) / recall);
    } else {
      // The end is looked up last, because the caller needs the slope there.
      double start = ofShift.find(rule.shift(), before, temperature);
      shift = ofShift.find(rule.shift(), before + flow, temperature) - start;
    }
  }

  private int backStress(int k, int mode) {
    return accumulated + 1 + k * weights.length + mode;
  }

  /** Finds the tangent of a point that yields. */
  void differentiate() {
    for (int m = 0; m < weights.length; m++) {
      double stiffness = moduli[m] * weights[m];
      diagonal[m] = moduli[m] * Math.max(size * inverses[m], LEAST_SLOPE);
      left[m] = stiffness * (normal[m] * flowRate + flow * rates[m] * inverses[m]);
      right[m] = -stiffness * normal[m] * inverses[m] / slope;
    }
  }

  /** Adds the flow to the accumulated strain and to the back stresses. */
  void advance(Plasticity.Flow rule, double[] trialHistory) {
    trialHistory[accumulated] += flow;
    for (int k = 0; k < backStresses; k++) {
      findShift(rule, k);
      double kept = Math.exp(-recall(rule, k) * flow);
      for (int m = 0; m < weights.length; m++) {
        trialHistory[backStress(k, m)] = kept * history[backStress(k, m)] + shift * normal[m];
      }
    }
  }
}
