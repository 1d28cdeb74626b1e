package org.equipath.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.benchmarks.internal.decks.DeckText;
import org.equipath.benchmarks.internal.decks.PlasticFrames;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.ElementCheck;
import org.equipath.io.Deck;
import org.equipath.model.Model;
import org.equipath.model.PlacedElement;
import org.equipath.model.Solution;
import org.equipath.path.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plasticity in each kind of element, against closed forms. */
class CollapseTest {
  private static final String STEEL = "*MATERIAL, NAME=M\n*ELASTIC\n200000., 0.3\n";

  /** A unit cube, square or line along x, on planes of symmetry. */
  static DeckText specimen(String type, String material) {
    DeckText deck = new DeckText();
    Shape shape =
        switch (type) {
          case "C3D8", "C3D8R", "C3D8I" -> Shape.HEX8;
          case "C3D20", "C3D20R" -> Shape.HEX20;
          case "S3" -> Shape.TRIANGLE3;
          case "S6" -> Shape.TRIANGLE6;
          case "S8R", "CPS8" -> Shape.QUAD8;
          case "S4", "CPS4", "M3D4" -> Shape.QUAD4;
          default -> Shape.LINE2;
        };
    if (shape == Shape.LINE2) {
      deck.line(type, "E", 1, s -> new double[] {s});
    } else {
      deck.grid(
          type,
          shape,
          "E",
          shape.dimension() == 3 ? new int[] {1, 1, 1} : new int[] {1, 1},
          s -> s);
    }
    return deck.set("NEAR", 0, 0)
        .set("FAR", 0, 1)
        .set("Y", 1, 0)
        .set("Z", 2, 0)
        .add(material)
        .add(
            switch (type.charAt(0)) {
              case 'B' -> "*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=RECT\n1., 1.";
              case 'S' -> "*SHELL SECTION, ELSET=E, MATERIAL=M\n1.";
              case 'M' -> "*MEMBRANE SECTION, ELSET=E, MATERIAL=M\n1.";
              default -> "*SOLID SECTION, ELSET=E, MATERIAL=M\n1.";
            })
        .add("*BOUNDARY\nNEAR, XSYMM\nY, YSYMM\nZ, ZSYMM");
  }

  private static double pull(DeckText deck, String options, double... motions) {
    for (double motion : motions) {
      deck.add("*STEP%s\n*STATIC\n*BOUNDARY\nFAR, 1, 1, %s\n*END STEP", options, motion);
    }
    Solution end = deck.read().analysis().run().solution();
    return Arrays.stream(end.model().nodes())
        .filter(node -> end.model().coordinates(node)[0] == 1)
        .mapToDouble(node -> end.reaction(node, Field.U1))
        .sum();
  }

  static Stream<String> types() {
    return Stream.of(
        "T3D2", "B21", "B31", "B32", "S3", "S4", "S6", "S8R", "M3D4", "CPS4", "CPS8", "C3D8",
        "C3D8R", "C3D8I", "C3D20R");
  }

  /**
   * With H = E/9 the tangent is E/10. The pull ends at 380, and the way back yields at −380 or −20.
   */
  @ParameterizedTest
  @MethodSource("types")
  void hardensAndReversesAsItsTableSays(String type) {
    String table = "\n200., 0.\n2422.222222, 0.1";
    assertThat(pull(specimen(type, STEEL + "*PLASTIC" + table), "", 0.01, 0))
        .isCloseTo(-380 - 20000 * (0.01 - 760 / 2e5), withinPercentage(0.001));
    assertThat(pull(specimen(type, STEEL + "*PLASTIC, HARDENING=KINEMATIC" + table), "", 0.01, 0))
        .isCloseTo(-20 - 20000 * (0.01 - 400 / 2e5), withinPercentage(0.001));
  }

  /** The table is true stress over logarithmic strain, so the force is σ A / λ. */
  @ParameterizedTest
  @ValueSource(strings = {"T3D2", "M3D4", "CPS4", "C3D8", "C3D8R"})
  void isRightAtLargeStrain(String type) {
    double stress = (200 + 1000 * Math.log(1.15)) / (1 + 1000 / 2e5);
    assertThat(pull(specimen(type, STEEL + "*PLASTIC\n200., 0.\n1200., 1."), ", NLGEOM", 0.15))
        .isCloseTo(stress / 1.15, withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"T3D2", "B31", "S4", "C3D8"})
  void followsRambergAndOsgood(String type) {
    assertThat(
            pull(
                specimen(
                    type,
                    "*MATERIAL, NAME=M\n*DEFORMATION PLASTICITY\n200000., 0.3, 200., 5., 0.5"),
                "",
                (300 + 0.5 * 300 * Math.pow(1.5, 4)) / 2e5))
        .isCloseTo(300, withinPercentage(0.001));
  }

  static Stream<String> laws() {
    return Stream.of(
        "*PLASTIC\n200., 0.\n300., 0.02\n250., 0.2",
        "*PLASTIC, HARDENING=KINEMATIC\n200., 0.\n400., 0.1",
        "*PLASTIC, HARDENING=COMBINED, DATA TYPE=PARAMETERS\n"
            + "200., 5000., 0.\n"
            + "*CYCLIC HARDENING\n"
            + "200., 0.\n"
            + "260., 0.5");
  }

  @ParameterizedTest
  @MethodSource("laws")
  void eachElementHasTheTangentOfItsForces(String law) {
    types()
        .forEach(
            type -> {
              Model model =
                  specimen(type, STEEL + law)
                      .add("*STEP, NLGEOM\n*STATIC\n*CLOAD\nFAR, 1, 1.\n*END STEP")
                      .read()
                      .model();
              PlacedElement placed = model.elements().get(0);
              assertThat(
                      new ElementCheck(
                              placed.element(),
                              placed.nodes().stream()
                                  .flatMapToDouble(node -> Arrays.stream(model.coordinates(node)))
                                  .toArray())
                          .faults(1))
                  .as(type)
                  .isEmpty();
            });
  }

  /**
   * A rectangle at twice its yield curvature carries 11/8 of the yield moment, and springs back by
   * 11/8 of that curvature.
   */
  @Test
  void unloadingLeavesThePermanentSet() {
    Solution end =
        new DeckText()
            .line("B21", "E", 10, s -> new double[] {100 * s})
            .add(
                STEEL
                    +
"""
*PLASTIC
200., 0.
*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=RECT
6., 2.
0., 0., -1.
41
*BOUNDARY
1, ENCASTRE
*STEP
*STATIC
*CLOAD
11, 6, 1100.
*END STEP
*STEP
*STATIC
*CLOAD, OP=NEW
*END STEP
""")
            .read()
            .analysis()
            .run()
            .solution();
    assertThat(end.value(11, Field.UR3))
        .isCloseTo(100 * 0.001 * (2 - 11.0 / 8), withinPercentage(0.1));
  }

  private static AnalysisResult toCollapse(Path folder, String deck) throws IOException {
    return Deck.read(Files.writeString(folder.resolve("deck.inp"), deck))
        .analysis()
        .run(AnalysisOptions.defaults().untilCriticalPoint(1));
  }

  static Stream<String> frames() {
    return Stream.of(PlasticFrames.portal(true).toString(), PlasticFrames.leeFrame().toString());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("frames")
  void theCollapseLoadDoesNotDependOnTheIncrements(String deck, @TempDir Path folder)
      throws IOException {
    double free = toCollapse(folder, deck).criticalPoints().get(0).loadFactor();
    for (double largest : new double[] {0.1, 0.05}) {
      assertThat(
              toCollapse(folder, deck.replace("*STATIC, RIKS", "*STATIC, RIKS\n, , , " + largest))
                  .criticalPoints()
                  .get(0)
                  .loadFactor())
          .isCloseTo(free, withinPercentage(0.2));
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("frames")
  void anIncrementCostsAtMostTwiceTheFactorizationsOfAnElasticOne(String deck, @TempDir Path folder)
      throws IOException {
    Effort plastic = toCollapse(folder, deck).effort();
    Effort elastic =
        toCollapse(folder, deck.replaceAll("\\*PLASTIC[^*]*|\\*RESIDUAL STRESS\n", "")).effort();
    assertThat((double) plastic.factorizations() / plastic.steps())
        .isLessThan(2.0 * elastic.factorizations() / elastic.steps());
  }

  /** Across the fibres, both criteria are met at the transverse strength of 50. */
  @Test
  void aPlyFailsAtItsStrength() {
    DeckText deck =
        specimen(
                "S4",
                "*MATERIAL, NAME=M\n"
                    + "*ELASTIC, TYPE=LAMINA\n"
                    + "140000., 10000., 0.3, 5000., 5000., 3500.\n"
                    + "*FAIL STRESS\n"
                    + "1500., -1200., 50., -250., 70.")
            .set("TOP", 1, 1)
            .add("*STEP\n*STATIC\n*CLOAD\nTOP, 2, 50.\n*END STEP");
    assertThat(deck.read().analysis().run().plyFailures())
        .hasSize(2)
        .allSatisfy(failure -> assertThat(failure.loadFactor()).isCloseTo(0.5, within(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"vogel-portal", "plastic-lee-frame"})
  void meetsItsPublishedValues(String name) {
    assertThat(PaperTest.named(name).verify().checks()).isNotEmpty().allMatch(Check::passes);
  }
}
