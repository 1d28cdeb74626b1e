package org.equipath.elements.internal.solid;

import java.util.List;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;

/**
 * A stress that is there whatever the strain.
 *
 * @param byPoint the components 11, 22, 33, 12, 13 and 23, once or for each integration point
 */
public record InitialStress(List<double[]> byPoint) implements SolidMaterial {
  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public void respond(SolidPoint point) {
    System.arraycopy(byPoint.get(byPoint.size() == 1 ? 0 : point.index()), 0, point.stress(), 0, 6);
  }
}
