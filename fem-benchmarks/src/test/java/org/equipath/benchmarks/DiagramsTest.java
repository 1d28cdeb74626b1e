package org.equipath.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.benchmarks.internal.decks.DeckText;
import org.equipath.benchmarks.internal.diagrams.RigidBars;
import org.equipath.benchmarks.internal.diagrams.Structures;
import org.equipath.diagram.Branch;
import org.equipath.element.Field;
import org.equipath.element.internal.Rotation;
import org.equipath.io.Deck;
import org.equipath.io.ResultWriter;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathTracer;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Branch diagrams and varied parameters, from Java and from decks. */
class DiagramsTest {
  private static final Path EXAMPLES = Path.of("..", "examples");

  /** A stiff bar on a level spring, with Pc = k. Its peak is k (1 − sin^(2/3) ε)^1.5. */
  private static final String BAR =
"""
*PARAMETER
lean = 0.01
k = 1.
*NODE
1, 0., 0.
2, 0., 1.
*ELEMENT, TYPE=T2D2, ELSET=BAR
1, 1, 2
*ELEMENT, TYPE=SPRING1, ELSET=SPRING
2, 2
*MATERIAL, NAME=M
*ELASTIC
1e7
*SOLID SECTION, ELSET=BAR, MATERIAL=M
*SPRING, ELSET=SPRING
1
<k>
*BOUNDARY
1, 1, 2
*STEP
*BUCKLE
1
*CLOAD
2, 2, -1.
*END STEP
*IMPERFECTION, STEP=1
1, <lean>
*STEP, NLGEOM
*STATIC, RIKS
, , , , , 2, 2, -0.5
*CLOAD
2, 2, -1.
*END STEP
""";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"elastica-branches", "star-dome", "koiter-laws", "arch-cusp"})
  void meetsItsReferences(String name) {
    assertThat(PaperTest.named(name).verify().checks()).isNotEmpty().allMatch(Check::passes);
  }

  /** Returns the load at which each branch leaves, and that of its first critical point. */
  private static double[] outline(Model dome) {
    return Branch.diagram(dome, PathTracer.auto().untilCriticalPoint(4), 1).children().stream()
        .mapToDouble(
            branch ->
                100 * branch.points().get(0).loadFactor()
                    + branch.criticalPoints().stream()
                        .mapToDouble(CriticalPoint::loadFactor)
                        .findFirst()
                        .orElse(0))
        .sorted()
        .toArray();
  }

  @Property(tries = 4, seed = "1")
  void aDiagramDoesNotChangeWithUnitsRotationOrNumbering(@ForAll long seed) {
    Random random = new Random(seed);
    Rotation turn =
        new Rotation(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    double unit = Math.pow(10, random.nextDouble(-3, 3));
    List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, 13).boxed().toList());
    Collections.shuffle(numbers, random);
    assertThat(
            outline(
                Structures.starDome(
                    x -> Vectors.scaled(unit, Vectors.plus(x, 1, turn.change(x))),
                    node -> numbers.get(node - 1))))
        .hasSize(20)
        .containsExactly(outline(Structures.starDome(x -> x, node -> node)), within(0.01));
  }

  @Test
  void aBranchThatRejoinsThePathIsTracedOnce() {
    Branch path = Branch.diagram(RigidBars.arch(6), PathTracer.auto().untilLoad(30), 3);
    assertThat(path.stream()).hasSize(3);
    assertThat(path.children())
        .allSatisfy(
            branch -> {
              assertThat(branch.outcome()).isEqualTo(Outcome.CLOSED_LOOP);
              assertThat(branch.criticalPoints().get(0).loadFactor())
                  .isCloseTo(6 - 3 * Math.sqrt(20), within(1e-5));
            });
  }

  @Test
  void aTraceRestartsFromAnyCriticalPoint() {
    Problem arch = RigidBars.arch(6);
    PathTracer tracer = PathTracer.auto().untilLoad(30).untilLoad(0);
    List<CriticalPoint> points = tracer.trace(arch).criticalPoints();
    assertThat(Branch.from(arch, points.get(0), tracer))
        .hasSize(4)
        .allMatch(branch -> branch.outcome() == Outcome.END_REACHED);
    assertThat(Branch.from(arch, points.get(1), tracer))
        .hasSize(2)
        .allMatch(branch -> branch.outcome() == Outcome.END_REACHED);
  }

  @Test
  void theCapSaysWhatItLeavesOut() {
    Branch path = Branch.diagram(RigidBars.augusti(1, 0), PathTracer.auto().untilLoad(1.3), 1, 3);
    assertThat(path.children()).hasSize(3);
    assertThat(path.warnings()).singleElement().asString().contains("cap of 3", "leaves out 5");
  }

  private Path run(Path deck, String name, AnalysisOptions options) {
    Deck.read(deck).analysis().run(options, ResultWriter.to(folder.resolve(name)));
    return folder.resolve(name);
  }

  /** The elastica has P/Pe = 1.15172 where its tip has turned by 60°. */
  @Test
  void aRoundColumnHasOneFamilyOfBranches() throws IOException {
    Model column =
        new DeckText()
            .line("B32", "E", 8, s -> new double[] {100 * s})
            .add(
                "*BEAM GENERAL SECTION, ELSET=E, SECTION=CIRC\n"
                    + "0.5\n"
                    + "0., 0., -1.\n"
                    + "1e5, 4e4\n"
                    + "*BOUNDARY\n"
                    + "1, 1, 6\n"
                    + "*STEP, NLGEOM\n"
                    + "*STATIC\n"
                    + "*CLOAD\n"
                    + "17, 1, %s\n"
                    + "*END STEP",
                -Math.pow(Math.PI, 3) * 1e5 / 64 / 4e4)
            .read()
            .model();
    Branch family =
        Branch.diagram(column, PathTracer.auto().untilLoad(1.15172), 2).children().get(0);
    Solution end = column.solution(family.points().get(family.points().size() - 1).state());
    assertThat(family.isFamily()).isTrue();
    assertThat(family.stream()).hasSize(1);
    assertThat(Math.hypot(end.value(17, Field.UR2), end.value(17, Field.UR3)))
        .isCloseTo(Math.PI / 3, withinPercentage(0.5));
  }

  @Test
  void aDiagramIsTheSameOnAnyThreadsAndAfterStops() {
    Path deck = EXAMPLES.resolve("star-dome.inp");
    AnalysisOptions options = AnalysisOptions.defaults().withBranches(2).withMaxBranches(26);
    Path whole = run(deck, "whole", options.withThreads(1)).resolve("branches.csv");
    assertThat(whole).content().startsWith("branch,step,point,load_factor,").contains("\n26,1,0,");
    assertThat(run(deck, "threads", options.withThreads(3)).resolve("branches.csv"))
        .hasSameTextualContentAs(whole);
    for (int round = 0; round < 20; round++) {
      int[] left = {2};
      run(deck, "pieces", options.withResume().withStopRequest(() -> left[0]-- <= 0));
    }
    assertThat(folder.resolve("pieces/branches.csv")).hasSameTextualContentAs(whole);
  }

  private List<String[]> fold(String deck, String parameter, double... values) throws IOException {
    Path results =
        run(
            Files.writeString(folder.resolve("bar.inp"), deck),
            "bar",
            AnalysisOptions.defaults().withVaried(parameter, values));
    return Files.readAllLines(results.resolve("fold.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static double peak(double lean) {
    return Math.hypot(1, lean) * Math.pow(1 - Math.pow(Math.sin(Math.atan(lean)), 2.0 / 3), 1.5);
  }

  @Test
  void aDeckFollowsItsImperfectionAndItsSpring() throws IOException {
    assertThat(fold(BAR, "lean", 0, 0.001, 0.03))
        .hasSizeGreaterThan(3)
        .allSatisfy(
            row -> {
              assertThat(Double.parseDouble(row[1]))
                  .isCloseTo(peak(Double.parseDouble(row[0])), within(1e-5));
              assertThat(row[2]).isEqualTo(row[0].equals("0.0") ? "bifurcation" : "limit");
            });
    assertThat(fold(BAR, "k", 3, 2, 1))
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row[1]))
                    .isCloseTo(Double.parseDouble(row[0]) * peak(0.01), within(1e-5)))
        .extracting(row -> row[0])
        .contains("3.0", "2.0", "1.0");
  }

  @Test
  void aMaterialWithHistoryGetsOnePathForEachValue() throws IOException {
    String frame =
        "*PARAMETER\nsway = 35e3\n"
            + Files.readString(EXAMPLES.resolve("steel-frame.inp"))
                .replace("33, 1, 35e3", "33, 1, <sway>");
    List<String[]> rows = fold(frame, "sway", 70e3, 35e3);
    assertThat(rows).hasSize(2);
    assertThat(Double.parseDouble(rows.get(1)[1])).isCloseTo(1.022, withinPercentage(1));
    assertThat(folder.resolve("bar/summary.json"))
        .content()
        .contains("One path is traced for each value");
  }

  /** The second spring, at right angles, is 1.5 times as stiff. */
  @Test
  void theWorstImperfectionLeansTowardTheWeakerSpring() throws IOException {
    String space =
        BAR.replace("T2D2", "T3D2")
            .replace("*BUCKLE\n1", "*BUCKLE\n2")
            .replace(
                "*BOUNDARY\n1, 1, 2",
                "*ELEMENT, TYPE=SPRING1, ELSET=OTHER\n"
                    + "3, 2\n"
                    + "*SPRING, ELSET=OTHER\n"
                    + "3\n"
                    + "1.5\n"
                    + "*BOUNDARY\n"
                    + "1, 1, 3");
    AnalysisResult result =
        Deck.read(Files.writeString(folder.resolve("bar.inp"), space))
            .analysis()
            .run(
                AnalysisOptions.defaults().withWorstImperfection(0.02),
                ResultWriter.to(folder.resolve("out")));
    assertThat(result.criticalPoints().get(0).loadFactor()).isCloseTo(peak(0.02), within(1e-5));
    assertThat(result.summary())
        .contains("knock-down factor of " + NumberText.rounded(peak(0.02), 3), "no bound");
  }
}
