package org.equipath.equilibrium.internal;

import java.util.ArrayList;
import java.util.List;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Anderson acceleration of a fixed-point iteration x ← x + d(x): of all combinations of the past
 * iterates, it continues from the one whose correction is least.
 */
public final class Anderson {
  /** A change whose new part is less than this share of it would cost least squares 6 digits. */
  private static final double INDEPENDENT = 1e-3;

  private final Metric metric;
  private final List<double[]> correctionChanges = new ArrayList<>();
  private final List<double[]> resultChanges = new ArrayList<>();
  private double @Nullable [] lastCorrection;
  private double @Nullable [] lastUpdate;

  public Anderson(Metric metric) {
    this.metric = metric;
  }

  /** Returns what to add to the iterate whose plain correction is given. */
  public double[] update(double[] correction) {
    if (lastCorrection != null && lastUpdate != null) {
      double[] change = Vectors.minus(correction, lastCorrection);
      remember(change, Vectors.plus(lastUpdate, 1, change));
    }
    double[] update = correction.clone();
    for (int i = 0; i < correctionChanges.size(); i++) {
      Vectors.addTo(
          update, -metric.dot(correction, correctionChanges.get(i)), resultChanges.get(i));
    }
    lastCorrection = correction;
    lastUpdate = update;
    return update;
  }

  /** Keeps the changes of the correction orthonormal, so that least squares is a projection. */
  private void remember(double[] correctionChange, double[] resultChange) {
    double[] change = correctionChange.clone();
    double[] result = resultChange.clone();
    for (int i = 0; i < correctionChanges.size(); i++) {
      double overlap = metric.dot(change, correctionChanges.get(i));
      Vectors.addTo(change, -overlap, correctionChanges.get(i));
      Vectors.addTo(result, -overlap, resultChanges.get(i));
    }
    double norm = metric.norm(change);
    if (norm > INDEPENDENT * metric.norm(correctionChange)) {
      correctionChanges.add(Vectors.scaled(1 / norm, change));
      resultChanges.add(Vectors.scaled(1 / norm, result));
    } else if (!correctionChanges.isEmpty()) {
      // The new change repeats old ones, and is the more recent evidence.
      correctionChanges.clear();
      resultChanges.clear();
      remember(correctionChange, resultChange);
    }
  }
}
