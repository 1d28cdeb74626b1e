package org.equipath.elements.internal.law;

import java.util.List;
import org.equipath.material.Material;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.UniaxialMaterial;

/** A law that gives another one the strain which that needs, and has its history. */
public interface LawAdapter extends SolidMaterial {
  Material material();

  @Override
  default List<HistoryPart> historyParts() {
    return material().historyParts();
  }

  @Override
  default int historySize() {
    return material().historySize();
  }

  @Override
  default boolean isSmooth() {
    return material().isSmooth();
  }

  /** A law for bars, on the component 11 of a point. */
  record Uniaxial(UniaxialMaterial material) implements LawAdapter {
    @Override
    public boolean isSymmetric() {
      return true;
    }

    @Override
    public void respond(SolidPoint point) {
      UniaxialMaterial.Response response =
          material.respond(point.strain()[0], point.history(), point.trialHistory());
      point.stress()[0] = response.stress();
      point.tangent()[0][0] = response.modulus();
    }
  }
}
