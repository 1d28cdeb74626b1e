package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.io.Grid.is;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.ElementType;
import org.equipath.elements.internal.catalog.StandardElements;
import org.equipath.path.CriticalPoint;
import org.equipath.problem.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolidDecksTest {
  @TempDir Path folder;

  static Stream<String> solids() {
    return new StandardElements()
        .types().stream().map(ElementType::name).filter(name -> name.startsWith("C"));
  }

  private static String symmetryPlanes(Grid grid) {
    return grid.set("X", x -> is(x[0], 0))
        + grid.set("Y", x -> is(x[1], 0))
        + grid.set("Z", x -> is(x[2], 0))
        + "*BOUNDARY\nX, XSYMM\nY, YSYMM\nZ, ZSYMM\n";
  }

  @ParameterizedTest
  @MethodSource("solids")
  void passesThePatchTestOnADistortedMesh(String type) throws IOException {
    Grid grid =
        new Grid(
            type,
            x -> {
              double[] moved = x.clone();
              Arrays.setAll(
                  moved,
                  i ->
                      x[i]
                          + (is(x[i], 0.5)
                              ? 0.09 * Math.sin(1 + i + 3 * x[0] + 5 * x[1] + 7 * x[2])
                              : 0));
              return moved;
            },
            2,
            2,
            2);

    Runs run =
        new Runs(
            folder,
            grid.deck(x -> x, "*ELASTIC\n100, 0.25\n*DIELECTRIC\n1.")
                + symmetryPlanes(grid)
                + "X, 9\n"
                + grid.surface("END", x -> is(x[0], 1))
                + Runs.step("*DSLOAD\nEND, P, 2."));

    double[] strain =
        type.startsWith("CPE")
            ? new double[] {-0.01875, 0.00625, 0}
            : type.startsWith("CAX")
                ? new double[] {-0.015, 0.01, 0}
                : new double[] {-0.02, 0.005, 0.005};
    assertThat(run.table("nodes.csv"))
        .hasSize(grid.places.size())
        .allSatisfy(
            row -> {
              for (int i = 0; i < 3; i++) {
                assertThat(Double.parseDouble(row.get("U" + (i + 1))))
                    .isCloseTo(
                        strain[i] * grid.places.get(Integer.parseInt(row.get("node")) - 1)[i],
                        within(1e-10));
              }
            });
  }

  /** Lamé's thick tube in plane strain: at ν = 0.5, u(a) = 1.5 p a b² / (E (b² − a²)). */
  @ParameterizedTest
  @ValueSource(strings = {"C3D10H", "C3D20H", "C3D27H"})
  void hybridElementsDoNotLock(String type) throws IOException {
    Grid grid = new Grid(type, x -> x, 4, 6, 1);
    String mesh =
        grid.deck(
            x ->
                new double[] {
                  (1 + x[0]) * Math.cos(x[1] * Math.PI / 2),
                  (1 + x[0]) * Math.sin(x[1] * Math.PI / 2),
                  0.2 * x[2]
                },
            "*ELASTIC\n100, 0.5");
    String supports =
        grid.set("X", x -> is(x[1], 1))
            + grid.set("Y", x -> is(x[1], 0))
            + "*BOUNDARY\nX, 1\nY, 2\nALL, 3\n";

    Runs run =
        new Runs(
            folder,
            mesh
                + supports
                + grid.surface("BORE", x -> is(x[0], 0))
                + Runs.step("*DSLOAD\nBORE, P, 1."));

    assertThat(run.node(1, "U1")).isCloseTo(0.02, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C3D8I", "C3D8R", "C3D20R"})
  void aSlenderColumnBucklesAtEulersLoad(String type) throws IOException {
    Grid grid = new Grid(type, x -> x, 16, 2, 2);
    String mesh =
        grid.deck(x -> new double[] {100 * x[0], x[1], x[2]}, "*ELASTIC\n12e4, 0")
            + grid.set("BASE", x -> is(x[0], 0))
            + grid.set("TOP", x -> is(x[0], 1) && is(x[1], 0.5) && is(x[2], 0.5));

    Runs run =
        new Runs(
            folder,
            mesh + "*BOUNDARY\nBASE, ENCASTRE\n*STEP\n*BUCKLE\n2\n*CLOAD\nTOP, 1, -1\n*END STEP");

    assertThat(run.result.bucklingFactors())
        .hasSize(2)
        .allSatisfy(
            factor -> assertThat(factor).isCloseTo(Math.PI * Math.PI / 4, withinPercentage(0.5)));
  }

  /** A patch of a sphere between four planes through its centre, on which it slides. */
  @Test
  void anInflatedSpherePassesItsPressureMaximum() throws IOException {
    Grid grid = new Grid("C3D20H", x -> x, 2, 2, 2);
    double slope = 0.2;
    String mesh =
        grid.deck(
            x ->
                Vectors.scaled(
                    (1 + 0.2 * x[2]) / Vectors.norm(new double[] {slope * x[0], slope * x[1], 1}),
                    new double[] {slope * x[0], slope * x[1], 1}),
            "*HYPERELASTIC, NEO HOOKE\n0.5, 0");
    String supports =
        grid.set("X", x -> is(x[0], 0))
            + grid.set("Y", x -> is(x[1], 0))
            + grid.set("FARX", x -> is(x[0], 1))
            + grid.set("FARY", x -> is(x[1], 1))
            + "*BOUNDARY\n"
            + "X, 1\n"
            + "Y, 2\n"
            + "*EQUATION\n"
            + "2\n"
            + "FARX, 1, 1., FARX, 3, -0.2\n"
            + "2\n"
            + "FARY, 2, 1., FARY, 3, -0.2\n";

    Runs run =
        new Runs(
            folder,
            mesh
                + supports
                + grid.surface("IN", x -> is(x[2], 0))
                + "*STEP, NLGEOM\n*STATIC, RIKS\n,,,,,1,3,1.\n*DSLOAD\nIN, P, 1.\n*END STEP");

    // p = μ [2/s + 1/(2s⁴)], from the stretch s inside to that outside.
    DoubleUnaryOperator primitive = s -> 2 / s + 0.5 / Math.pow(s, 4);
    double maximum =
        DoubleStream.iterate(1, s -> s < 2, s -> s + 1e-4)
            .map(
                s ->
                    primitive.applyAsDouble(Math.cbrt(1 + (s * s * s - 1) / 1.728))
                        - primitive.applyAsDouble(s))
            .max()
            .orElseThrow();
    assertThat(run.result.criticalPoints().get(0).kind()).isEqualTo(CriticalPoint.Kind.LIMIT);
    assertThat(run.result.criticalPoints().get(0).loadFactor())
        .isCloseTo(maximum, withinPercentage(0.05));
    assertThat(run.result.solution().state().loadFactor()).isLessThan(0.9 * maximum);
    assertThat(run.node(1, "U3")).isEqualTo(1);
  }

  /** Pressure on one side of a cantilever has a free rim, and so an unsymmetric stiffness. */
  @Test
  void aFollowerPressureCurlsACantileverAsTheElasticaSays() throws IOException {
    Grid grid = new Grid("CPS8R", x -> x, 30, 1, 1);
    String mesh =
        grid.deck(x -> new double[] {x[0], 0.002 * (x[1] - 0.5), 0}, "*ELASTIC\n1.5e9, 0")
            + grid.set("BASE", x -> is(x[0], 0))
            + grid.surface("UNDER", x -> is(x[1], 0));

    Runs run =
        new Runs(
            folder,
            mesh
                + "*BOUNDARY\n"
                + "BASE, 1, 2\n"
                + "*STEP, NLGEOM\n"
                + "*STATIC\n"
                + "*DSLOAD\n"
                + "UNDER, P, 10.\n"
                + "*END STEP");

    // From the tip, with EI = 1, the moment is p r²/2 for the distance r to the tip.
    double[] at = new double[3];
    for (int i = 0; i < 100_000; i++) {
      at =
          Vectors.plus(
              at,
              1e-5,
              new double[] {Math.cos(at[2]), Math.sin(at[2]), 5 * (at[0] * at[0] + at[1] * at[1])});
    }
    int tip =
        1
            + IntStream.range(0, grid.places.size())
                .filter(i -> is(grid.places.get(i)[0], 1) && is(grid.places.get(i)[1], 0.5))
                .findFirst()
                .orElseThrow();
    assertThat(run.node(tip, "U2"))
        .isCloseTo(at[0] * Math.sin(at[2]) - at[1] * Math.cos(at[2]), withinPercentage(0.3));
    assertThat(run.result.criticalPoints()).isEmpty();
    assertThat(run.path("unstable_modes")).containsOnly(0);
  }

  @Test
  void theLastSevenNodesOfABrickMayComeInAnyOrder() throws IOException {
    Grid grid = new Grid("C3D27H", x -> x, 1, 1, 1);
    String mesh =
        grid.deck(x -> x, "*ELASTIC\n100, 0.25")
            .replace("21, 22, 23, 24, 25, 26, 27", "27, 25, 24, 26, 22, 23, 21");

    assertThat(
            new Runs(folder, mesh + symmetryPlanes(grid) + Runs.step("*DLOAD\nSOLID, P4, 2."))
                .node(7, "U1"))
        .isCloseTo(-0.02, within(1e-12));
  }
}
