package org.equipath.elements.internal.law;

import java.util.Arrays;
import org.equipath.elements.internal.structure.properties.Expansion;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;

/** A rubber that expands freely by the stretch ϑ = 1 + e: its law sees F/ϑ. */
public record Expanding(SplitMaterial rubber, Expansion expansion) implements SplitMaterial {
  @Override
  public boolean isRubber() {
    return true;
  }

  @Override
  public boolean isSymmetric() {
    return rubber.isSymmetric();
  }

  @Override
  public double compressibility() {
    return rubber.compressibility();
  }

  @Override
  public double volumeChange(double[] strain) {
    return rubber.volumeChange(strain);
  }

  @Override
  public double volumeChangeAt(SolidPoint point) {
    return rubber.volumeChange(mechanical(point));
  }

  private double thermal(SolidPoint point) {
    return expansion.strain(point, 0, false);
  }

  private double[] mechanical(SolidPoint point) {
    double thermal = thermal(point);
    double[] strain = new double[6];
    Arrays.setAll(strain, v -> (point.strain()[v] - (v < 3 ? thermal : 0)) / (1 + 2 * thermal));
    return strain;
  }

  @Override
  public void respond(SolidPoint point, double meanStress) {
    double[] total = point.strain().clone();
    System.arraycopy(mechanical(point), 0, point.strain(), 0, 6);
    rubber.respond(point, meanStress);
    double factor = 1 / (1 + 2 * thermal(point));
    for (int v = 0; v < 6; v++) {
      point.strain()[v] = total[v];
      point.stress()[v] *= factor;
      point.volumeGradient()[v] *= factor;
      for (int w = 0; w < 6; w++) {
        point.tangent()[v][w] *= factor * factor;
      }
    }
  }
}
