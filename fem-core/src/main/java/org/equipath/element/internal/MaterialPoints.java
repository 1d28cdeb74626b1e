package org.equipath.element.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.material.Material;

/** An element whose history is that of one material, repeated for each of its points. */
public interface MaterialPoints extends Element {
  String ACCUMULATED = Material.ACCUMULATED_PLASTIC_STRAIN;

  Material material();

  static IntStream plasticStrains(Element element) {
    return element.plasticStrainIndices();
  }

  @Override
  default IntStream plasticStrainIndices() {
    int first = 0;
    for (Material.HistoryPart part :
        historySize() > 0 ? material().historyParts() : List.<Material.HistoryPart>of()) {
      if (part.name().equals(Material.ACCUMULATED_PLASTIC_STRAIN)) {
        int stride = material().historySize();
        return IntStream.iterate(first, i -> i < historySize(), i -> i + stride);
      }
      first += part.size();
    }
    return IntStream.empty();
  }
}
