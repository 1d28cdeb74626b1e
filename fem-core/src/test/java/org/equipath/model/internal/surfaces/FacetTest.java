package org.equipath.model.internal.surfaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.junit.jupiter.api.Test;

class FacetTest {
  private static final Facet TRIANGLE =
      new Facet(Shape.TRIANGLE3, new int[] {1, 2, 3}, new double[] {2, 0, 0, 0, 2, 0, 0, 0, 2});

  @Test
  void projectsOntoASkewPlane() {
    // The plane is x + y + z = 2, so the foot of (1, 1, 1.5) is (0.5, 0.5, 1).
    Facet.Projection foot = TRIANGLE.project(new double[] {1, 1, 1.5});
    assertThat(foot.distance()).isCloseTo(1.5 / Math.sqrt(3), within(1e-14));
    assertThat(foot.weights().get(1)).isCloseTo(0.25, within(1e-14));
    assertThat(foot.weights().get(3)).isCloseTo(0.5, within(1e-14));
    double third = Math.sqrt(1.0 / 3);
    assertThat(TRIANGLE.normal())
        .containsExactly(new double[] {third, third, third}, within(1e-15));
  }

  @Test
  void movesAFootOutsideToTheBoundary() {
    Facet square =
        new Facet(
            Shape.QUAD4, new int[] {1, 2, 3, 4}, new double[] {0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0});
    Facet.Projection foot = square.project(new double[] {5, 0.5, 4});
    assertThat(square.at(foot.natural())).containsExactly(new double[] {2, 0.5, 0}, within(1e-14));
    assertThat(foot.distance()).isCloseTo(5, within(1e-14));
  }

  @Test
  void projectsOntoACurvedEdgeAlongItsNormal() {
    // The edge is the parabola y = x²/4, whose normal at x = 0.5 is (−1/4, 1).
    Facet edge =
        new Facet(
            Shape.LINE3, new int[] {1, 2, 3}, new double[] {-1, 0.25, 0, 0, 0, 0, 1, 0.25, 0});
    Facet.Projection foot = edge.project(new double[] {0.5 - 0.025, 0.0625 + 0.1, 0});
    assertThat(foot.natural()[0]).isCloseTo(0.5, within(1e-12));
    assertThat(foot.distance()).isCloseTo(0.1 * Math.hypot(0.25, 1), within(1e-12));
    assertThat(edge.normal()).containsExactly(new double[] {0, 1, 0}, within(1e-15));
  }

  @Test
  void theSearchFindsWhatALookAtEveryFacetFinds() {
    // A polygon of 40 edges in a circle of radius 10, around the origin of the grid.
    List<Facet> ring = IntStream.range(0, 40).mapToObj(FacetTest::chord).toList();
    FacetSearch search = new FacetSearch(ring, facet -> 0.5, 0);
    Random random = new Random(1);
    int found = 0;
    for (int k = 0; k < 300; k++) {
      double[] x = polar(9 + 2 * random.nextDouble(), 2 * Math.PI * random.nextDouble());
      double least =
          ring.stream().mapToDouble(facet -> distance(facet.coordinates(), x)).min().orElseThrow();
      Optional<Facet.Projection> foot = search.nearest(x);
      assertThat(foot.isPresent()).isEqualTo(least <= 0.5);
      foot.ifPresent(near -> assertThat(near.distance()).isCloseTo(least, within(1e-12)));
      found += foot.isPresent() ? 1 : 0;
    }
    assertThat(found).isBetween(100, 200);
  }

  @Test
  void aFacetAcrossAnotherOrFarFromItIsNotOpposite() {
    Facet along = edge(0.2, 0.01, 1.2, 0.01);
    List<Facet> facets = List.of(along, edge(1, 0, 1, 1), edge(0, 0.9, 1, 0.9));
    assertThat(new FacetSearch(facets, facet -> 0.05, 1).opposite(edge(0, 0, 1, 0)))
        .containsExactly(along);
  }

  private static Facet edge(double x1, double y1, double x2, double y2) {
    return new Facet(Shape.LINE2, new int[] {1, 2}, new double[] {x1, y1, 0, x2, y2, 0});
  }

  private static Facet chord(int k) {
    double[] from = polar(10, k * Math.PI / 20);
    double[] to = polar(10, (k + 1) * Math.PI / 20);
    return edge(from[0], from[1], to[0], to[1]);
  }

  private static double[] polar(double radius, double angle) {
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle), 0};
  }

  private static double distance(double[] ends, double[] x) {
    return Line2D.ptSegDist(ends[0], ends[1], ends[3], ends[4], x[0], x[1]);
  }
}
