package org.equipath.elements.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.internal.Matrices;
import org.equipath.problem.internal.Vectors;

/**
 * Compares an element's tangent with differences of its forces, one state at a time.
 *
 * @param scales a typical size for each DOF
 * @param words what messages call a force and the forces, such as "stress" and "stresses"
 */
public record TangentCheck(
    Element element,
    double[] coordinates,
    double[] scales,
    IntFunction<String> names,
    List<String> words) {

  /**
   * The step of the differences, relative to a DOF's size. Its truncation error is near 1e-12, and
   * its rounding error near 1e-10.
   */
  private static final double STEP = 1e-6;

  /**
   * The relative error that counts as a fault. It is chosen well above those two errors, and below
   * that of a missing term.
   */
  private static final double TOLERANCE = 1e-6;

  private static final double ROUNDING = Math.ulp(1.0);

  /** Returns the faults at a state. */
  public List<String> faults(double[] values, double[] history) {
    double[] kept = history.clone();
    ElementOutput out = evaluate(element, coordinates, values, kept, true);
    List<String> faults = new ArrayList<>();
    if (!Arrays.equals(kept, history)) {
      faults.add("the history of the last converged point was changed; write to the trial history");
    }
    double[] forces = forces(values, history);
    int n = values.length;
    double[] rowSizes = rowSizes(out.tangent(), scales);
    double largest = Arrays.stream(rowSizes).max().orElse(0);
    double terms = largest + Vectors.norm(Vectors.times(forces, scales));
    for (int j = 0; j < n; j++) {
      if (!(Math.abs(forces[j] - out.forces()[j]) * scales[j] <= TOLERANCE * TOLERANCE * terms)) {
        faults.add(
            "the "
                + words.get(0)
                + " at "
                + names.apply(j)
                + " changes when the tangent is asked for");
      }
      Map<Integer, Double> wrong = wrongEntries(out, j, values, history, rowSizes, terms);
      for (Map.Entry<Integer, Double> row : wrong.entrySet()) {
        int i = row.getKey();
        faults.add(
            String.format(
                Locale.ROOT,
                "tangent[%d][%d] (%s at %s, by %s) is %.6g, but the %s give %.6g%s",
                i,
                j,
                words.get(0),
                names.apply(i),
                names.apply(j),
                out.tangent()[i][j],
                words.get(1),
                row.getValue(),
                j > i && element.isSymmetric()
                    ? "; isSymmetric() says that it equals its mirror image"
                    : ""));
      }
    }
    return faults;
  }

  /**
   * Returns the rows in which a column of the tangent is wrong, with the slopes of their forces.
   */
  private Map<Integer, Double> wrongEntries(
      ElementOutput out,
      int j,
      double[] values,
      double[] history,
      double[] rowSizes,
      double terms) {
    Slopes coarse = slopes(values, history, out.forces(), j, STEP);
    Map<Integer, Double> wrong = new TreeMap<>();
    Slopes fine = null;
    for (int i = 0; i < values.length; i++) {
      double scale = scales[i] * scales[j];
      double tolerance = TOLERANCE * Math.sqrt(rowSizes[i] * rowSizes[j]);
      double rounding = ROUNDING * (terms + 50 * rowSizes[i]) / STEP;
      if (Math.abs(out.tangent()[i][j] - coarse.mean()[i]) * scale <= tolerance + rounding) {
        continue;
      }
      // A shorter step tells a wrong tangent from a force that is sharply curved or has a kink.
      fine = fine == null ? slopes(values, history, out.forces(), j, STEP / 10) : fine;
      boolean isKink = fine.jump() > Math.max(coarse.jump() / 2, TOLERANCE * terms);
      double uncertainty = Math.abs(coarse.mean()[i] - fine.mean()[i]);
      if (!isKink
          && !((Math.abs(out.tangent()[i][j] - fine.mean()[i]) - uncertainty) * scale
              <= tolerance + 10 * rounding)) {
        wrong.put(i, coarse.mean()[i]);
      }
    }
    return wrong;
  }

  /** Returns the largest entry in each row of a tangent, as an energy: |K_ij| scale_i scale_j. */
  public static double[] rowSizes(double[][] tangent, double[] scales) {
    double[] sizes = new double[scales.length];
    for (int i = 0; i < scales.length; i++) {
      for (int j = 0; j < scales.length; j++) {
        sizes[i] = Math.max(sizes[i], Math.abs(tangent[i][j]) * scales[i] * scales[j]);
      }
    }
    return sizes;
  }

  /** The mean of the slopes to both sides, and the size of their difference. */
  private record Slopes(double[] mean, double jump) {}

  private Slopes slopes(double[] values, double[] history, double[] forces, int dof, double step) {
    double[] ahead = slope(values, history, forces, dof, step * scales[dof]);
    double[] behind = slope(values, history, forces, dof, -step * scales[dof]);
    return new Slopes(
        Vectors.scaled(0.5, Vectors.plus(ahead, 1, behind)),
        scales[dof] * Vectors.norm(Vectors.times(scales, Vectors.minus(ahead, behind))));
  }

  /**
   * Returns the faults at a state, with its description. A state that is not admissible has none.
   */
  public List<String> faultsIfAdmissible(String state, double[] values, double[] history) {
    return Vectors.isFinite(forces(values, history))
        ? faults(values, history).stream().map(fault -> state + ", " + fault).toList()
        : List.of();
  }

  /** Returns the history that holds once a state is accepted. */
  public double[] historyAfter(double[] values, double[] history) {
    return evaluate(element, coordinates, values, history.clone(), false).history();
  }

  private double[] slope(double[] values, double[] history, double[] forces, int dof, double step) {
    double[] shifted = values.clone();
    shifted[dof] += step;
    return Vectors.scaled(1 / step, Vectors.minus(forces(shifted, history), forces));
  }

  /** Returns the forces at a state. */
  public double[] forces(double[] values, double[] history) {
    return evaluate(element, coordinates, values, history.clone(), false).forces();
  }

  /** Returns the response of an element, with both triangles of its tangent filled. */
  public static ElementOutput evaluate(
      Element element,
      double[] coordinates,
      double[] values,
      double[] history,
      boolean withTangent) {
    ElementOutput out = new ElementOutput(element);
    out.reset(withTangent);
    element.evaluate(new ElementInput(coordinates, values, history), out);
    if (element.isSymmetric()) {
      Matrices.mirror(out.tangent());
    }
    return out;
  }
}
