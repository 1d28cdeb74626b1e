package org.equipath.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.equipath.path.PathTracer;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Branches of plain equations that are their own expansion about the bifurcation. */
class PostBucklingTest {
  @ParameterizedTest
  @CsvSource({"0, 0.5, STABLE_SYMMETRIC", "0, -2, UNSTABLE_SYMMETRIC", "-0.3, 1, ASYMMETRIC"})
  void findsKoitersTerms(double slope, double curvature, PostBuckling.Kind kind) {
    // The branch is λ = 2 (1 + slope·u + curvature·u²).
    Problem problem =
        Equations.of(
            (u, load) -> {
              Gradient onBranch = u[0].multiply(curvature).add(slope).multiply(u[0]).add(1);
              return List.of(u[0].multiply(onBranch.multiply(2).subtract(load)));
            },
            0,
            0);
    List<Branch> sides = Branch.diagram(problem, PathTracer.auto().untilLoad(3), 1).children();
    assertThat(sides).hasSize(2);
    PostBuckling found = sides.get(0).postBuckling().orElseThrow();
    assertThat(found.kind()).isEqualTo(kind);
    assertThat(found.slope()).isCloseTo(slope, within(1e-5));
    assertThat(found.curvature()).isCloseTo(curvature, within(1e-4));
  }

  /** In uᵢ (1 − λ + |u|²/2 + uᵢ²) = 0, each uᵢ is 0 or ±a, which makes 3³ − 1 directions. */
  @Test
  void findsAllBranchesOfATripleBifurcation() {
    Problem problem =
        Equations.of(
            (u, load) -> {
              Gradient half = u[0].square().add(u[1].square()).add(u[2].square()).divide(2);
              return Arrays.stream(u)
                  .map(each -> each.multiply(half.add(each.square()).add(1).subtract(load)))
                  .toList();
            },
            0,
            new double[3]);
    Branch path = Branch.diagram(problem, PathTracer.auto().untilLoad(1.3), 1);
    assertThat(path.children())
        .map(side -> side.points().get(side.points().size() - 1).state().unknowns())
        .map(u -> Arrays.stream(u).mapToObj(each -> Math.round(3 * each)).toList())
        .hasSize(26)
        .doesNotHaveDuplicates();
    assertThat(path.warnings()).singleElement().asString().contains("over two modes");
  }
}
