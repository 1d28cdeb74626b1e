package org.equipath.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;
import static org.equipath.element.Field.UR1;
import static org.equipath.element.Field.UR2;
import static org.equipath.element.Field.UR3;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.benchmarks.internal.beams.BeamLine;
import org.equipath.benchmarks.internal.decks.DeckText;
import org.equipath.benchmarks.internal.shells.ShellGrid;
import org.equipath.buckling.LinearBuckling;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Rotation;
import org.equipath.elements.BeamSection;
import org.equipath.elements.Shell;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.path.Outcome;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Space beams and shells against closed forms. */
class StructuralTest {
  /** Any turn of the axes, so that a model is skew in space. */
  private static final Rotation SKEW = new Rotation(0.4, -0.9, 0.7);

  private static double[] skew(double... v) {
    return MathArrays.ebeAdd(v, SKEW.change(v));
  }

  private static double[] moved(Solution solution, int node, int firstField) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> solution.value(node, Field.STANDARD.get(firstField + i)))
        .toArray();
  }

  private static Solution solve(Model model, PathTracer method, double load) {
    PathResult path = method.untilLoad(load).trace(model);
    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    return model.solution(path.last().state());
  }

  /** The response to a load so small that it is linear, scaled back up. */
  private static double linear(Model model, int node, Field field, double small) {
    return solve(model, PathTracer.loadControl().withFirstIncrement(small), small)
            .value(node, field)
        / small;
  }

  private static double buckling(Model model) {
    return LinearBuckling.lowest(1).solve(model).modes().get(0).factor();
  }

  static Stream<Shape> shells() {
    return Stream.of(Shape.TRIANGLE3, Shape.QUAD4, Shape.TRIANGLE6, Shape.QUAD8);
  }

  static Stream<Shape> beams() {
    return Stream.of(Shape.LINE2, Shape.LINE3);
  }

  /**
   * Moves the inner corners of a grid about, all but the middle one, and keeps the edges straight.
   */
  private static ShellGrid.Surface distorted(ShellGrid grid, ShellGrid.Surface surface) {
    return (s, t) -> {
      double[] place = new double[2];
      int i = (int) Math.min(s * grid.alongS() + 1e-9, grid.alongS() - 1);
      int j = (int) Math.min(t * grid.alongT() + 1e-9, grid.alongT() - 1);
      double a = s * grid.alongS() - i;
      double b = t * grid.alongT() - j;
      // The middle of a diagonal lies between its two ends.
      boolean diagonal = Math.abs(a - 0.5) + Math.abs(b - 0.5) < 1e-6;
      for (int k = 0; k < 4; k++) {
        int ci = i + k % 2;
        int cj = j + k / 2;
        double weight =
            diagonal
                ? (k == 1 || k == 2 ? 0.5 : 0)
                : (k % 2 == 1 ? a : 1 - a) * (k / 2 == 1 ? b : 1 - b);
        boolean inner =
            ci % grid.alongS() != 0
                && cj % grid.alongT() != 0
                && (2 * ci != grid.alongS() || 2 * cj != grid.alongT());
        place[0] +=
            weight
                * (ci + (inner ? 0.22 * Math.sin(3 + 37 * ci + 101 * cj * cj) : 0))
                / grid.alongS();
        place[1] +=
            weight
                * (cj + (inner ? 0.22 * Math.sin(1 + 53 * ci * ci + 17 * cj) : 0))
                / grid.alongT();
      }
      return surface.at(place[0], place[1]);
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "roof-6.35-s4",
        "roof-6.35-s8",
        "cantilever-end-moment-s4",
        "elastica-b31",
        "bend-45-b32",
        "right-angle-frame-pull-b31",
        "right-angle-frame-push-b32"
      })
  void meetsItsPublishedValues(String name) {
    assertThat(PaperTest.named(name).verify().checks()).isNotEmpty().allMatch(Check::passes);
  }

  @ParameterizedTest
  @MethodSource("shells")
  void passesTheMembraneAndBendingPatchTests(Shape shape) {
    for (double thickness : new double[] {0.001, 0.5}) {
      ShellGrid grid = new ShellGrid(shape, 3, 3);
      ModelBuilder patch =
          grid.mesh(distorted(grid, (s, t) -> new double[] {2 * s, t, 0}), thickness, 1e6, 0.25);
      Model free = patch.build();
      Function<double[], double[]> exact =
          x ->
              new double[] {
                x[0] + 0.5 * x[1],
                0.5 * x[0] - 2 * x[1],
                x[0] * x[0] + 3 * x[0] * x[1] - 2 * x[1] * x[1],
                3 * x[0] - 4 * x[1],
                -2 * x[0] - 3 * x[1],
                0
              };
      Stream.of(grid.atS(0), grid.atS(1), grid.atT(0), grid.atT(1))
          .flatMapToInt(side -> side)
          .distinct()
          .forEach(
              node ->
                  IntStream.range(0, 6)
                      .forEach(
                          i ->
                              patch.prescribe(
                                  node,
                                  Field.STANDARD.get(i),
                                  1e-15 * exact.apply(free.coordinates(node))[i])));

      Solution solution = solve(patch.build(), PathTracer.loadControl().withFirstIncrement(1), 1);

      for (int node : free.nodes()) {
        assertThat(
                Field.STANDARD.stream()
                    .mapToDouble(field -> 1e15 * solution.value(node, field))
                    .toArray())
            .containsExactly(exact.apply(free.coordinates(node)), within(1e-6));
      }
      double rigidity = 1e-15 * 1e6 * Math.pow(thickness, 3) / (12 * (1 - 0.0625));
      assertThat(solution.elementResults())
          .allSatisfy(
              results ->
                  assertThat(MathArrays.scale(1 / rigidity, results.get("shell_moment")[0]))
                      .containsExactly(new double[] {-1, 3.5, -2.25}, within(1e-5)));
    }
  }

  /** Timoshenko's clamped plate, w = 0.00126532 p a⁴/D, and Mindlin's at a/t = 10: 0.001505. */
  @ParameterizedTest
  @MethodSource("shells")
  void aDistortedPlateDoesNotLockInShear(Shape shape) {
    for (double[] known : new double[][] {{1e-4, 0.00126532}, {0.1, 0.001505}}) {
      int n = shape.nodeCount() > 4 ? 12 : 24;
      ShellGrid grid = new ShellGrid(shape, n, n);
      ModelBuilder plate =
          grid.mesh(
              distorted(grid, (s, t) -> new double[] {s, t, 0}),
              known[0],
              10.92 / Math.pow(known[0], 3),
              0.3);
      Stream.of(grid.atS(0), grid.atS(1), grid.atT(0), grid.atT(1))
          .forEach(side -> ShellGrid.clamp(plate, side));
      grid.cells().forEach(cell -> plate.followerLoad(Shell.pressure(shape), 0, 1, cell));

      assertThat(linear(plate.build(), grid.node(0.5, 0.5), U3, 1e-7))
          .isCloseTo(known[1], withinPercentage(1.5));
    }
  }

  /** A quarter of a ring with R/t = 1000 and ν = 0 bends like a curved beam: π P R³ / 4EI. */
  @ParameterizedTest
  @MethodSource("shells")
  void aDistortedThinCylinderDoesNotLockInStretch(Shape shape) {
    int n = shape.nodeCount() > 4 ? 12 : 24;
    ShellGrid grid = new ShellGrid(shape, n, n / 2);
    ModelBuilder ring =
        grid.mesh(distorted(grid, ShellGrid.cylinder(1, Math.PI / 2, 0.8)), 0.001, 12e9 / 0.8, 0);
    ShellGrid.clamp(ring, grid.atS(0));
    grid.loadEnd(ring, U1, 1);

    assertThat(linear(ring.build(), grid.node(1, 0.5), U1, 1e-9))
        .isCloseTo(Math.PI / 4, withinPercentage(3));
  }

  @ParameterizedTest
  @MethodSource("shells")
  void aSimplySupportedPlateBucklesAtFourPiSquared(Shape shape) {
    int n = shape.nodeCount() > 4 ? 6 : 24;
    ShellGrid grid = new ShellGrid(shape, n, n);
    ModelBuilder plate = grid.mesh((s, t) -> new double[] {s, t, 0}, 0.002, 10.92 / 8e-9, 0.3);
    IntStream.concat(grid.atS(0), grid.atS(1)).forEach(node -> plate.fix(node, U3, UR1));
    IntStream.concat(grid.atT(0), grid.atT(1)).forEach(node -> plate.fix(node, U3, UR2));
    grid.atS(0).forEach(node -> plate.fix(node, U1));
    grid.loadEnd(plate.fix(1, U2), U1, -1);

    assertThat(buckling(plate.build())).isCloseTo(4 * Math.PI * Math.PI, withinPercentage(1));
  }

  /** An eighth of a cylinder with R/t = 100, whose ends are hinged and free to swell beforehand. */
  @ParameterizedTest
  @EnumSource(names = {"QUAD4", "QUAD8"})
  void aCylinderBucklesNearTheClassicalStress(Shape shape) {
    int n = shape == Shape.QUAD4 ? 48 : 16;
    ShellGrid grid = new ShellGrid(shape, n / 2, n);
    ModelBuilder cylinder =
        grid.mesh((s, t) -> ShellGrid.cylinder(100, Math.PI / 2, 50).at(t, s), 1, 2e5, 0);
    ShellGrid.mirror(cylinder, grid.atT(0), 0);
    ShellGrid.mirror(cylinder, grid.atS(0), 1);
    ShellGrid.mirror(cylinder, grid.atT(1), 2);
    grid.atS(1).forEach(node -> cylinder.fix(node, U1, U3));
    grid.loadEnd(cylinder, U2, -50 * Math.PI);

    assertThat(buckling(cylinder.build())).isCloseTo(2e5 / 100 / Math.sqrt(3), withinPercentage(3));
  }

  @ParameterizedTest
  @MethodSource("beams")
  void aNarrowBeamBucklesSidewaysUnderEndMomentsAndUnderATipForce(Shape shape) {
    BeamLine line = new BeamLine(shape, 20);
    Element beam = BeamSection.general(1e8, 1e5, 1, 8).beam(shape, 1, 0, 0, 0, 1);
    DoubleFunction<double[]> axis = s -> new double[] {s, 0, 0};

    Model forked =
        line.mesh(axis, beam)
            .fix(1, U1, U2, U3, UR1)
            .fix(line.tip(), U2, U3, UR1)
            .load(1, UR3, 1)
            .load(line.tip(), UR3, -1)
            .build();

    assertThat(buckling(forked)).isCloseTo(2 * Math.PI, withinPercentage(0.5));
    assertThat(buckling(line.cantilever(axis, beam).load(line.tip(), U2, 1).build()))
        .isCloseTo(2 * 4.0126, withinPercentage(0.5));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE2", "LINE3", "TRIANGLE3", "QUAD4", "TRIANGLE6", "QUAD8"})
  void aSkewCantileverRollsUpTwice(Shape shape) {
    BeamLine line = new BeamLine(shape, 20);
    ShellGrid grid = new ShellGrid(shape, shape == Shape.TRIANGLE3 ? 60 : 20, 1);
    boolean isBeam = shape.dimension() == 1;
    ModelBuilder builder =
        isBeam
            ? line.cantilever(
                s -> skew(s, 0, 0),
                BeamSection.general(1e5, 1, 3, 2).beam(shape, 1, 0, skew(0, 1, 0)))
            : grid.mesh((s, t) -> skew(s, 0.02 * t, 0), 0.002, 12 / (0.02 * 8e-9), 0);
    int tip = isBeam ? line.tip() : grid.node(1, 0);
    double[] moment = skew(0, 4 * Math.PI, 0);
    for (int i = 0; i < 3; i++) {
      if (isBeam) {
        builder.load(tip, Field.STANDARD.get(3 + i), moment[i]);
      } else {
        ShellGrid.clamp(builder, grid.atS(0));
        grid.loadEnd(builder, Field.STANDARD.get(3 + i), moment[i]);
      }
    }

    Solution rolled = solve(builder.build(), PathTracer.auto(), 1);

    assertThat(moved(rolled, tip, 0)).containsExactly(skew(-1, 0, 0), within(0.005));
    // Next to a full turn, the slightest twist of a strip swings the axis of its rotation about.
    assertThat(Math.IEEEremainder(MathArrays.safeNorm(moved(rolled, tip, 3)), 4 * Math.PI))
        .isCloseTo(0, within(0.05));
    if (isBeam || shape == Shape.QUAD4) {
      assertThat(moved(rolled, tip, 3)).containsExactly(moment, within(0.05));
    }
  }

  /**
   * A quarter of a cylinder with R/t = 140 on 6 × 12 elements, which rise by more than their
   * thickness.
   */
  @Test
  void aCoarseCurvedShellDoesNotBuckleEarly() {
    DeckText deck =
        new DeckText()
            .grid(
                "S8R",
                Shape.QUAD8,
                "WALL",
                new int[] {6, 12},
                s ->
                    new double[] {
                      35 * Math.cos(Math.PI / 2 * s[0]),
                      35 * Math.sin(Math.PI / 2 * s[0]),
                      50 * s[1]
                    })
            .set("X", 0, 0)
            .set("Y", 1, 0)
            .set("BASE", 2, 0)
            .set("TOP", 2, 50)
            .add(
"""
*MATERIAL, NAME=M
*ELASTIC
30000., 0.
*SHELL SECTION, ELSET=WALL, MATERIAL=M
0.25
*BOUNDARY
X, XSYMM
Y, YSYMM
BASE, PINNED
TOP, 1, 2
*STEP
*BUCKLE
1
*BOUNDARY
TOP, 3, 3, -50.
*END STEP
""");
    double classicalStrain = 0.25 / 35 / Math.sqrt(3);
    assertThat(deck.bucklingFactor()).isBetween(0.9 * classicalStrain, 1.2 * classicalStrain);
  }
}
