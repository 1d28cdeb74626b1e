package org.equipath.element.internal;

import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.material.Material;

/** An element whose history is that of one material, repeated for each of its points. */
public interface MaterialPoints {
  /** The part of a history that shows how far a point has yielded. */
  String ACCUMULATED = "accumulated_plastic_strain";

  Material material();

  /** Returns where the history of an element holds accumulated plastic strains. */
  static IntStream plasticStrains(Element element) {
    if (element.historySize() > 0 && element instanceof MaterialPoints points) {
      int first = 0;
      for (Material.HistoryPart part : points.material().historyParts()) {
        if (part.name().equals(ACCUMULATED)) {
          int stride = points.material().historySize();
          return IntStream.iterate(first, i -> i < element.historySize(), i -> i + stride);
        }
        first += part.size();
      }
    }
    return IntStream.empty();
  }
}
