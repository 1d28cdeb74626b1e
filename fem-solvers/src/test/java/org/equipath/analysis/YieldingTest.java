package org.equipath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.Map;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.Solid;
import org.equipath.material.SolidMaterial;
import org.equipath.materials.VonMises;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.path.CriticalPoint;
import org.junit.jupiter.api.Test;

/**
 * A unit cube of a soft metal in tension along x, whose table is true stress over logarithmic
 * strain.
 */
class YieldingTest {

  private static final double MODULUS = 2e4;
  private static final double YIELD = 200;

  /** The cube stands on its planes of symmetry, and its far faces stay flat and follow node 7. */
  private static ModelBuilder cube(double hardening) {
    int[][] corners = {
      {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}
    };
    ModelBuilder cube = Model.builder();
    for (int node = 1; node <= 8; node++) {
      cube.node(node, corners[node - 1][0], corners[node - 1][1], corners[node - 1][2]);
    }
    for (int node = 1; node <= 8; node++) {
      for (int axis = 0; axis < 3; axis++) {
        Field field = Field.STANDARD.get(axis);
        if (corners[node - 1][axis] == 0) {
          cube.fix(node, field);
        } else if (node != 7) {
          cube.tie(Map.of(new Dof(node, field), 1.0, new Dof(7, field), -1.0));
        }
      }
    }
    SolidMaterial metal =
        VonMises.isotropic(
            MODULUS, 0.3, new double[] {0, 1}, new double[] {YIELD, YIELD + hardening});
    return cube.element(1, Solid.of(Shape.HEX8, metal), 1, 2, 3, 4, 5, 6, 7, 8);
  }

  /** Considère: the force σ / λ peaks where the slope dσ / d ln λ = EH / (E + H) equals σ. */
  @Test
  void theForcePeaksWhereHardeningNoLongerMakesUpForThinning() {
    AnalysisResult result =
        Analysis.of(cube(250), AnalysisStep.riks().load(7, U1, 1).untilDisplacement(7, U1, 0.5))
            .run();

    double stress = MODULUS * 250 / (MODULUS + 250);
    double stretch = Math.exp((stress - YIELD) / 250 + stress / MODULUS);
    assertThat(result.isDoneAsAsked()).isTrue();
    assertThat(result.criticalPoints())
        .singleElement()
        .satisfies(
            peak -> {
              assertThat(peak.kind()).isEqualTo(CriticalPoint.Kind.LIMIT);
              assertThat(peak.loadFactor()).isCloseTo(stress / stretch, withinPercentage(0.2));
            });
  }

  @Test
  void withoutHardeningTheCubeCollapsesAtItsYieldStress() {
    AnalysisResult result =
        Analysis.of(cube(0), AnalysisStep.riks().load(7, U1, 1))
            .run(AnalysisOptions.defaults().untilCriticalPoint(1));

    assertThat(result.solution().state().loadFactor())
        .isCloseTo(YIELD / Math.exp(YIELD / MODULUS), withinPercentage(0.01));
  }

  @Test
  void unloadingLeavesThePlasticStrain() {
    AnalysisResult result =
        Analysis.of(
                cube(1e4),
                AnalysisStep.toFullLoad().smallDisplacements().load(7, U1, 400),
                AnalysisStep.toFullLoad().smallDisplacements().load(7, U1, 0))
            .run();

    assertThat(result.solution().value(7, U1)).isCloseTo((400 - YIELD) / 1e4, within(1e-7));
    assertThat(result.solution().value(7, U2))
        .as("plastic flow keeps the volume")
        .isCloseTo(-0.01, within(1e-7));
    assertThat(result.summary()).contains("First yield at load factor 0.5 of step 1");
  }
}
