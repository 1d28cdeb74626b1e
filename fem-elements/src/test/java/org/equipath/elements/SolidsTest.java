package org.equipath.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.solid.DisplacementSolid;
import org.equipath.elements.internal.solid.PlaneStress;
import org.equipath.material.SplitMaterial;
import org.equipath.materials.MooneyRivlin;
import org.equipath.materials.StVenantKirchhoff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole small meshes of each solid, under a deformation whose answer is known. */
class SolidsTest {
  private static final SplitMaterial STEEL = new StVenantKirchhoff(200, 0.25);

  static Stream<Element> solids() {
    return ElementPropertiesTest.solids(STEEL);
  }

  /** A homogeneous finite strain must give one stress, and the nodal forces of that stress. */
  @ParameterizedTest
  @MethodSource("solids")
  void recoversAHomogeneousStressAtEveryNode(Element solid) {
    double[] coordinates = ElementPropertiesTest.distorted(solid, 3);
    double[] values = new double[solid.dofCount()];
    double strain = (1.2 * 1.2 - 1) / 2;
    for (int node = 0, dof = 0;
        node < solid.shape().nodeCount();
        dof += solid.fields(node++).size()) {
      values[dof] = 0.2 * coordinates[3 * node];
      if (solid.fields(node).size() == 4) {
        values[dof + 3] = strain / STEEL.compressibility();
      }
    }

    double[][] stress =
        solid
            .results(new ElementInput(coordinates, values, new double[0]), new ElementOutput(solid))
            .get("stress");

    // Lamé's constants are both 80. In plane stress, E₃₃ = −E₁₁/3.
    boolean thins =
        solid instanceof DisplacementSolid plain && plain.material() instanceof PlaneStress;
    double lame = thins ? 160.0 / 3 : 80;
    double volume = 1.2 * (thins ? Math.sqrt(1 - 2 * strain / 3) : 1);
    double across = lame * strain / volume;
    double[] expected = {
      1.44 * (lame + 160) * strain / volume, across, thins ? 0 : across, 0, 0, 0
    };
    assertThat(Arrays.asList(stress))
        .hasSize(solid.shape().nodeCount())
        .allSatisfy(atNode -> assertThat(atNode).containsExactly(expected, within(1e-8)));
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "TRIANGLE3",
        "TRIANGLE6",
        "QUAD4",
        "QUAD8",
        "TETRA4",
        "TETRA10",
        "HEX8",
        "HEX20",
        "HEX27"
      })
  void pressureOnAllFacesPushesInwardWithTheWorkOfTheVolume(Shape shape) {
    double[][] natural = ReferenceCell.nodes(shape);
    int n = shape.dimension();
    Element load = n == 3 ? Pressure.onFace(shape) : Pressure.onEdge(shape, 1);
    double work = 0;
    for (int face = 1; face <= Faces.count(shape); face++) {
      int[] nodes = Pressure.nodes(shape, face, IntStream.range(0, natural.length).toArray());
      double[] coordinates =
          Arrays.stream(nodes)
              .mapToObj(node -> natural[node])
              .flatMapToDouble(Arrays::stream)
              .toArray();
      ElementOutput out = new ElementOutput(load);
      load.evaluate(new ElementInput(coordinates, new double[load.dofCount()], new double[0]), out);
      for (int k = 0; k < load.dofCount(); k++) {
        work += out.forces()[k] * (natural[nodes[k / n]][k % n] + 7);
      }
      assertThat(new ElementCheck(load, coordinates).tangentFaults(face)).isEmpty();
    }

    boolean simplex = Faces.count(shape) == n + 1;
    assertThat(work)
        .isCloseTo(-n * (simplex ? (n == 2 ? 0.5 : 1.0 / 6) : Math.pow(2, n)), within(1e-10));
  }

  @Test
  void anIncompressibleSheetThinsAsItIsStretched() {
    Element sheet = Solid.planeStress(Shape.TRIANGLE3, new MooneyRivlin(1, 0, 0), 1);
    ElementInput in =
        new ElementInput(
            new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0},
            new double[] {0, 0, 2, 0, 0, 2},
            new double[0]);

    assertThat(sheet.results(in, new ElementOutput(sheet)).get("stress")[0][0])
        .isCloseTo(2 * (9 - Math.pow(3, -4)), within(1e-9));
  }
}
