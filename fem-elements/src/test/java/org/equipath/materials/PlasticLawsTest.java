package org.equipath.materials;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.equipath.elements.internal.law.Laws;
import org.equipath.elements.internal.law.StressState;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.Plasticity;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.elements.internal.structure.properties.YieldCurve;
import org.junit.jupiter.api.Test;

/** The plastic laws, in each state of stress, against differences of their stresses. */
class PlasticLawsTest {

  @Test
  void eachLawPassesTheMaterialCheck() {
    YieldCurve curve = YieldCurve.of(new double[] {0, 0.021, 0.3}, new double[] {210, 300, 280});
    MaterialData elastic = MaterialData.elastic(200000, 0.3);
    for (Plasticity rule :
        List.of(
            new Plasticity.Flow(curve, YieldCurve.ZERO),
            new Plasticity.Flow(
                curve.level(), YieldCurve.of(new double[] {0, 1}, new double[] {210, 900})),
            new Plasticity.Flow(curve, YieldCurve.ZERO, TemperatureTable.constant(5000, 30)),
            new Plasticity.Deformation(TemperatureTable.constant(200, 5, 0.5)))) {
      for (StressState state : StressState.values()) {
        assertThat(
                new MaterialCheck(Laws.additive(elastic.with(rule), state, false, Orientation.NONE))
                    .faults(1))
            .as("%s in %s", rule, state)
            .isEmpty();
      }
      assertThat(
              new MaterialCheck(
                      Laws.onGreenStrain(elastic.with(rule), StressState.SOLID, Orientation.NONE))
                  .faults(2))
          .as("%s", rule)
          .isEmpty();
    }
  }
}
