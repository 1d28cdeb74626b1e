package org.equipath.model.internal.surfaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.problem.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MortarTest {
  /** A regular mesh of the unit interval or square, whose nodes are numbered as they appear. */
  private static final class Grid {
    final List<Facet> facets = new ArrayList<>();
    final List<double[]> nodes = new ArrayList<>();

    Grid(Shape shape, int cells) {
      boolean isTriangle = shape.dimension() == 2 && ReferenceCell.isSimplex(shape);
      for (int cell = 0; cell < Math.pow(cells, shape.dimension()); cell++) {
        for (int half = 0; half < (isTriangle ? 2 : 1); half++) {
          double[][] natural = ReferenceCell.nodes(shape);
          double[] x = new double[3 * natural.length];
          int[] corner = {cell % cells, cell / cells};
          for (int k = 0; k < x.length; k++) {
            if (k % 3 < shape.dimension()) {
              double xi = natural[k / 3][k % 3];
              double local = !isTriangle ? (1 + xi) / 2 : half == 0 ? xi : 1 - xi;
              x[k] = (corner[k % 3] + local) / cells;
            }
          }
          int[] ids =
              IntStream.range(0, natural.length)
                  .map(a -> node(Arrays.copyOfRange(x, 3 * a, 3 * a + 3)))
                  .toArray();
          facets.add(new Facet(shape, ids, x));
        }
      }
    }

    private int node(double[] x) {
      if (nodes.stream().noneMatch(known -> Arrays.equals(known, x))) {
        nodes.add(x);
      }
      return IntStream.range(0, nodes.size())
          .filter(a -> Arrays.equals(nodes.get(a), x))
          .findFirst()
          .orElseThrow();
    }

    /** Returns the nodal forces of a unit traction. */
    double[] forces() {
      double[] forces = new double[nodes.size()];
      for (Facet facet : facets) {
        double[] shares = Integration.of(facet.shape(), 3).nodalMeasures(facet.coordinates());
        IntStream.range(0, shares.length).forEach(a -> forces[facet.nodes()[a]] += shares[a]);
      }
      return forces;
    }
  }

  private static Mortar mortar(List<Facet> slaves, List<Facet> masters) {
    return new Mortar(slaves, new FacetSearch(masters, facet -> 0.01, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "LINE2, LINE2",
    "LINE3, LINE2",
    "LINE3, LINE3",
    "QUAD4, QUAD4",
    "TRIANGLE3, QUAD4",
    "QUAD8, TRIANGLE6",
    "TRIANGLE6, QUAD8"
  })
  void passesThePatchTest(Shape slaveShape, Shape masterShape) {
    Grid slave = new Grid(slaveShape, 3);
    Grid master = new Grid(masterShape, 2);
    Mortar mortar = mortar(slave.facets, master.facets);
    double[] own = slave.forces();
    double[] passed = new double[master.nodes.size()];
    for (int node = 0; node < own.length; node++) {
      double[] position = new double[3];
      double sum = 0;
      for (Map.Entry<Integer, Double> weight : mortar.weights(node).orElseThrow().entrySet()) {
        passed[weight.getKey()] += weight.getValue() * own[node];
        Vectors.addTo(position, weight.getValue(), master.nodes.get(weight.getKey()));
        sum += weight.getValue();
      }
      // A linear field of the master arrives unchanged.
      assertThat(sum).isCloseTo(1, within(1e-12));
      assertThat(position).containsExactly(slave.nodes.get(node), within(1e-12));
    }
    // A uniform traction on the slave is a uniform traction on the master.
    assertThat(passed).containsExactly(master.forces(), within(1e-12));
  }

  @Test
  void oneEdgeOnTwoTakesTheLineOfLeastSquares() {
    // The hat function of the middle node is fitted by 1/2, and that of an end by 3/4 − x.
    Mortar mortar = mortar(new Grid(Shape.LINE2, 1).facets, new Grid(Shape.LINE2, 2).facets);
    double[] weights =
        mortar.weights(0).orElseThrow().values().stream().mapToDouble(w -> w).toArray();
    assertThat(weights).containsExactly(new double[] {0.75, 0.5, -0.25}, within(1e-14));
  }

  @Test
  void leavesOutAFacetThatLiesMostlyBesideTheMaster() {
    List<Facet> third = new Grid(Shape.LINE2, 3).facets.subList(0, 1);
    assertThat(mortar(new Grid(Shape.LINE2, 1).facets, third).weights(0)).isEmpty();
  }
}
