package org.equipath.element.internal;

import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.material.Material;
import org.equipath.material.SolidMaterial;

/**
 * An element with one material at all its integration points. Its history is that of the material,
 * point after point.
 */
public interface MaterialPoints extends Element {

  SolidMaterial material();

  int pointCount();

  @Override
  default int historySize() {
    return pointCount() * material().historySize();
  }

  @Override
  default boolean isSmooth() {
    return material().isSmooth();
  }

  @Override
  default boolean isSymmetric() {
    return material().isSymmetric();
  }

  @Override
  default IntStream plasticStrainIndices() {
    return plasticStrainIndices(material(), historySize());
  }

  /** Returns where a history that repeats a material's holds accumulated plastic strains. */
  static IntStream plasticStrainIndices(Material material, int historySize) {
    int first = 0;
    for (Material.HistoryPart part : material.historyParts()) {
      if (part.name().equals(Material.ACCUMULATED_PLASTIC_STRAIN)) {
        return IntStream.iterate(first, i -> i < historySize, i -> i + material.historySize());
      }
      first += part.size();
    }
    return IntStream.empty();
  }
}
