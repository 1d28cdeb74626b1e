package org.equipath.materials;

import java.util.Arrays;
import java.util.List;
import org.equipath.elements.internal.check.MaterialPoint;
import org.equipath.elements.internal.check.TangentCheck;
import org.equipath.elements.internal.law.LawAdapter;
import org.equipath.material.Material;
import org.equipath.material.SolidMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.problem.internal.Vectors;

/**
 * Checks what every material must satisfy: the tangent is the derivative of the stress, and is
 * symmetric if the material says so; the old history is left alone, and all of the new one is
 * written.
 *
 * <p>It strains the material along an axis and at random, from 0.01 % to 10 %, and back.
 *
 * <pre>{@code
 * assertThat(new MaterialCheck(material).faults(seed)).isEmpty();
 * }</pre>
 */
public final class MaterialCheck {
  private static final double[] STRAINS = {0, 1e-4, 1e-3, 1e-2, 0.1, 0.098, 0.05, -0.05};

  private final MaterialPoint point;

  /** Prepares the check of a law for solids. */
  public MaterialCheck(SolidMaterial material) {
    point = MaterialPoint.of(material, 6);
  }

  /** Prepares the check of a law for bars. */
  public MaterialCheck(UniaxialMaterial material) {
    point = MaterialPoint.of(new LawAdapter.Uniaxial(material), 1);
  }

  /**
   * Returns the faults at the first strain that shows any, in words; none if the material passes.
   */
  public List<String> faults(long seed) {
    int named = point.material().historyParts().stream().mapToInt(Material.HistoryPart::size).sum();
    if (named > 0 && named != point.historySize()) {
      return List.of(
          "the parts of the history have "
              + named
              + " numbers, but historySize() is "
              + point.historySize());
    }
    double[] alongAxis = new double[point.dofCount()];
    alongAxis[0] = 1;
    List<String> faults = faultsAlong(Vectors.random(point.dofCount(), seed));
    return faults.isEmpty() ? faultsAlong(alongAxis) : faults;
  }

  private List<String> faultsAlong(double[] direction) {
    double[] scales = new double[direction.length];
    Arrays.fill(scales, 1);
    TangentCheck check =
        new TangentCheck(
            point,
            new double[3],
            scales,
            i -> point.strains().get(i).name(),
            List.of("stress", "stresses"));
    double[] history = new double[point.historySize()];
    for (double size : STRAINS) {
      double[] strain = Vectors.scaled(size, direction);
      // A law may refuse a large strain, but not the state at rest.
      List<String> faults =
          size == 0
              ? check.faults(strain, history)
              : check.faultsIfAdmissible("at a strain of about " + size, strain, history);
      if (!faults.isEmpty() || !Vectors.isFinite(check.forces(strain, history))) {
        return faults;
      }
      history = check.historyAfter(strain, history);
      if (!Vectors.isFinite(history)) {
        return List.of(
            "at a strain of about " + size + ", not all of the trial history was written");
      }
    }
    return List.of();
  }
}
