package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;
import static org.equipath.element.Field.UR3;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.Method;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs that a release began, and that this code must finish. Release 37d8a74 wrote format 1, and
 * d4d3fad format 2. Their increments may differ from today's, so only results are compared.
 */
class StoredCheckpointsTest {
  private static final AnalysisOptions AUTO = AnalysisOptions.defaults();

  /** Two bars of rise 3, length 5 and EA = 1000 carry P = 8 y (9 − y²) at the height y. */
  private static final double PEAK = 48 * Math.sqrt(3);

  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  /** Finishes a stored run, and checks what holds for all of them. Loads agree to 1e-5. */
  private AnalysisResult resume(int format, String name, String deck, AnalysisOptions options)
      throws IOException {
    return resume(format, name, deck, options, 1e-5);
  }

  private AnalysisResult resume(
      int format, String name, String deck, AnalysisOptions options, double tolerance)
      throws IOException {
    Path stored = Path.of("src/test/resources/checkpoint-format-" + format);
    copy(stored.resolve(name), resumed());
    AnalysisResult rest = Runs.of(stored.resolve(deck), options.withResume(), resumed());
    AnalysisResult whole = Runs.of(stored.resolve(deck), options, folder.resolve("whole"));

    List<String> before = Files.readAllLines(stored.resolve(name).resolve("path.csv"));
    List<String> after = Files.readAllLines(resumed().resolve("path.csv"));
    assertThat(rest.isDoneAsAsked()).as(rest.verdict()).isTrue();
    assertThat(after.subList(0, before.size())).isEqualTo(before);
    assertThat(after)
        .as("only new points are computed")
        .hasSize(before.size() + rest.path().size());
    assertThat(column(resumed(), "path.csv", 1))
        .containsExactly(IntStream.range(0, after.size() - 1).asDoubleStream().toArray());
    assertSameFindings(rest, whole, tolerance);
    assertWholeFiles(rest);
    return rest;
  }

  private Path resumed() {
    return folder.resolve("resumed");
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  private static double[] column(Path results, String file, int column) throws IOException {
    return Files.readAllLines(results.resolve(file)).stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",")[column]))
        .toArray();
  }

  private static JsonNode summary(Path results) throws IOException {
    return JSON.readTree(results.resolve("summary.json").toFile());
  }

  private static double[] criticalLoads(AnalysisResult result) {
    return result.criticalPoints().stream()
        .mapToDouble(AnalysisResult.CriticalLoad::loadFactor)
        .toArray();
  }

  private static double finalLoad(AnalysisResult result) {
    return result.solution().state().loadFactor();
  }

  private static void assertSameFindings(
      AnalysisResult rest, AnalysisResult whole, double tolerance) {
    assertThat(criticalLoads(rest)).containsExactly(criticalLoads(whole), within(tolerance));
    assertThat(
            rest.criticalPoints().stream().map(point -> point.kind() + " " + point.multiplicity()))
        .isEqualTo(
            whole.criticalPoints().stream()
                .map(point -> point.kind() + " " + point.multiplicity())
                .toList());
    assertThat(rest.jumps()).hasSameSizeAs(whole.jumps());
    assertThat(rest.bucklingFactors()).hasSameSizeAs(whole.bucklingFactors());
    assertThat(rest.verdict()).isEqualTo(whole.verdict());
    assertThat(finalLoad(rest)).isCloseTo(finalLoad(whole), within(tolerance));

    // A symmetric structure may buckle to either side, so compare how far each node has moved.
    for (int node : whole.solution().model().nodes()) {
      assertThat(distance(rest.solution(), node))
          .as("the motion of node %d", node)
          .isCloseTo(distance(whole.solution(), node), within(10 * tolerance));
    }
  }

  private static double distance(Solution solution, int node) {
    return Math.sqrt(
        Stream.of(U1, U2, U3).mapToDouble(field -> Math.pow(solution.value(node, field), 2)).sum());
  }

  /** The summary, the report and the list of shapes cover the stored part of the run as well. */
  private void assertWholeFiles(AnalysisResult rest) throws IOException {
    JsonNode summary = summary(resumed());
    assertThat(summary.get("outcome").asText()).isEqualTo("end_reached");
    assertThat(summary.get("critical_points")).hasSameSizeAs(rest.criticalPoints());
    assertThat(summary.get("jumps")).hasSameSizeAs(rest.jumps());

    double[] loads = column(resumed(), "path.csv", 2);
    assertThat(rest.criticalPoints())
        .allSatisfy(point -> assertThat(loads[point.point()]).isEqualTo(point.loadFactor()));

    String report = Files.readString(resumed().resolve("report.html"));
    int start = report.indexOf('>', report.indexOf("<script id=\"data\"")) + 1;
    String data = report.substring(start, report.indexOf("</script>", start));
    assertThat(JSON.readTree(data).isObject()).isTrue();
    assertThat(data)
        .contains(rest.verdict())
        .contains(Arrays.stream(loads).mapToObj(Double::toString).toList());
    assertThat(resumed().resolve("shapes.pvd"))
        .content()
        .contains("point-00000.vtu", "point-%05d.vtu".formatted(loads.length - 1));
    assertThat(resumed().resolve("nodes.csv")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({"1, stored, 1", "2, between-limit-points, 224"})
  void aTrussPassesBothLimitPoints(int format, String name, double load) throws IOException {
    AnalysisResult rest = resume(format, name, "truss.inp", AUTO);

    assertThat(criticalLoads(rest))
        .containsExactly(new double[] {PEAK / load, -PEAK / load}, within(1e-6 / load));
    assertThat(finalLoad(rest) * load).isCloseTo(224, within(1e-4));
  }

  @Test
  void aRunInItsThirdStepKeepsTheTwoBefore() throws IOException {
    AnalysisResult rest = resume(1, "stored-steps", "steps.inp", AUTO);

    assertThat(rest.bucklingFactors()).hasSize(1);
    // The weight of both bars puts 5 on the apex for each unit of gravity, and the preload is 10.
    assertThat(Arrays.stream(criticalLoads(rest)).map(gravity -> 10 + 5 * gravity).toArray())
        .containsExactly(new double[] {PEAK, -PEAK}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1, 40", "2, 0.2"})
  void thePapersMethodTakesTheIncrementsOfAnUnbrokenRun(int format, double first)
      throws IOException {
    resume(
        format,
        "kadapa",
        "truss.inp",
        AUTO.withMethod(Method.KADAPA).withPsi(0).withFirstIncrement(first));

    // The columns are the load factor, the iterations, the unstable modes and the motion.
    for (int column = 2; column <= 5; column++) {
      assertThat(column(resumed(), "path.csv", column))
          .containsExactly(column(folder.resolve("whole"), "path.csv", column), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"before-jump", "after-jump"})
  void theStableMethodJumpsOnce(String name) throws IOException {
    AnalysisResult rest = resume(2, name, "truss-to-full-load.inp", AUTO.withMethod(Method.STABLE));

    assertThat(rest.jumps()).hasSize(1);
    assertThat(224 * rest.jumps().get(0).loadFactor()).isCloseTo(PEAK, within(1e-6));
    // The peak load is carried again at y = −2√3, and the full load at y = −4.
    assertThat(3 + column(resumed(), "path.csv", 5)[rest.jumps().get(0).point()])
        .isCloseTo(-2 * Math.sqrt(3), within(1e-6));
    assertThat(3 + rest.solution().value(2, U2)).isCloseTo(-4, within(1e-6));
    assertThat(column(resumed(), "path.csv", 4)).containsOnly(0);
  }

  /** With E = 100 and H = −20, the stress falls from 1 with the slope EH / (E + H) = −25. */
  @ParameterizedTest
  @CsvSource({"1, softening", "2, at-corner"})
  void aSofteningBarGoesOnSoftening(int format, String name) throws IOException {
    AnalysisResult rest = resume(format, name, "softening-bar.inp", AUTO);

    assertThat(criticalLoads(rest)).containsExactly(new double[] {1}, within(1e-6));
    assertThat(finalLoad(rest)).isCloseTo(1 - 25 * (0.04 - 0.01), within(1e-6));
  }

  /** A stress of 1.5 on the line 1 + 10 εp leaves a plastic strain of 0.05. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aHardeningBarKeepsItsPlasticStrain(int format) throws IOException {
    AnalysisResult rest = resume(format, "hardening", "unloaded-bar.inp", AUTO);

    assertThat(rest.solution().value(2, U1)).isCloseTo(0.05, within(1e-7));
  }

  /**
   * A rectangle at twice its yield curvature of 0.001 carries 11/8 of the yield moment, and springs
   * back by 11/8 of that curvature.
   */
  @Test
  void aBeamThatYieldsWidelyKeepsItsPermanentSet() throws IOException {
    AnalysisResult rest = resume(2, "yielding-widely", "bent-beam.inp", AUTO, 1e-4);

    assertThat(rest.solution().value(3, UR3))
        .isCloseTo(100 * 0.001 * (2 - 11.0 / 8), withinPercentage(0.1));
  }

  /** Plastic flow depends a little on the increments: collapse loads hold to 0.2 %. */
  @ParameterizedTest
  @ValueSource(strings = {"before-collapse", "after-collapse"})
  void aPlasticColumnCollapsesOnce(String name) throws IOException {
    AnalysisResult rest = resume(2, name, "plastic-column.inp", AUTO, 2e-3);

    assertThat(rest.criticalPoints())
        .extracting(AnalysisResult.CriticalLoad::kind)
        .containsExactly(CriticalPoint.Kind.LIMIT);
    assertThat(summary(resumed()).at("/first_yield/load_factor").asDouble())
        .isPositive()
        .isCloseTo(
            summary(folder.resolve("whole")).at("/first_yield/load_factor").asDouble(),
            withinPercentage(1));
  }

  /** A rigid strut of length 1 on a level spring k = 1 carries k times the height of its top. */
  @ParameterizedTest
  @CsvSource({
    "1, on-branch, strut.inp, 1",
    "2, before-branch, strut.inp, 1",
    "2, on-branch, strut.inp, 1",
    "2, neutral-mode, round-strut.inp, 2"
  })
  void aStrutFollowsItsBranch(int format, String name, String deck, int multiplicity)
      throws IOException {
    AnalysisResult rest = resume(format, name, deck, AUTO.withBranch(1));

    assertThat(criticalLoads(rest)).containsExactly(new double[] {1}, within(1e-6));
    assertThat(rest.criticalPoints().get(0).multiplicity()).isEqualTo(multiplicity);
    assertThat(finalLoad(rest)).isCloseTo(0.8, within(1e-6));
  }

  /** With the lean ε and the length L, its peak is k L (1 − sin^(2/3) ε)^1.5. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFinishedBucklingStepStillGivesTheImperfection(int format) throws IOException {
    AnalysisResult rest = resume(format, "imperfection", "leaning-strut.inp", AUTO);

    double length = Math.hypot(1, 0.01);
    double peak = length * Math.pow(1 - Math.pow(0.01 / length, 2.0 / 3), 1.5);
    assertThat(rest.bucklingFactors().get(0)).isCloseTo(1, within(1e-6));
    assertThat(criticalLoads(rest)).containsExactly(new double[] {peak}, within(1e-6));
  }

  /** The two branches of the spring k = 1 are stored, and those of k = 1.5 are still to come. */
  @Test
  void aDiagramGetsItsRemainingBranches() throws IOException {
    resume(2, "between-branches", "two-springs.inp", AUTO.withBranches(1));

    double[] branch = column(resumed(), "branches.csv", 0);
    double[] load = column(resumed(), "branches.csv", 3);
    double[] motion = column(resumed(), "branches.csv", 6);
    assertThat(Arrays.stream(branch).distinct().toArray()).containsExactly(0, 1, 2, 3, 4);
    for (int row = 0; row < branch.length; row++) {
      if (branch[row] > 0) {
        double spring = branch[row] <= 2 ? 1 : 1.5;
        assertThat(load[row]).isCloseTo(spring * (1 + motion[row]), within(1e-5));
      }
    }
    JsonNode summary = summary(resumed());
    assertThat(summary.get("branches").findValuesAsText("explanation"))
        .hasSize(4)
        .containsOnly("U2@2 reached -0.2");
    assertThat(summary.get("bifurcations").findValuesAsText("kind"))
        .containsExactly("unstable_symmetric", "unstable_symmetric");
    assertThat(resumed().resolve("shapes"))
        .isDirectoryContaining("glob:**branch001-*.vtu")
        .isDirectoryContaining("glob:**branch004-*.vtu");
  }

  /** Two bars of length 1 with Green's strain carry P = EA w³ at the sag w. */
  @Test
  void aStringThatStartedSlackSagsFurther() throws IOException {
    AnalysisResult rest = resume(2, "slack-start", "string.inp", AUTO);

    assertThat(rest.solution().value(2, U2)).isCloseTo(-0.5, within(1e-6));
  }

  /** A bar with Green's strain carries P = EA s (s² − 1) / 2 at the stretch s. */
  @Test
  void aFreeMotionStaysHeld() throws IOException {
    AnalysisResult rest = resume(2, "free-motion", "free-bar.inp", AUTO);

    assertThat(rest.solution().value(2, U1)).isCloseTo(0.5, within(1e-6));
    assertThat(rest.solution().value(2, U2)).isCloseTo(0, within(1e-9));
  }

  @Test
  void theDatAndFrdFilesGoOnWhereTheyStopped() throws IOException {
    AnalysisResult rest = resume(2, "printed", "printed.inp", AUTO);

    // A neo-Hookean solid in uniaxial strain: P = 4/3 C₁₀ (s^(1/3) − s^(−5/3)) + 2 (s − 1) / D₁.
    double stretch = 1 + rest.solution().value(2, U1);
    assertThat(4.0 / 3 * (Math.cbrt(stretch) - Math.pow(stretch, -5.0 / 3)) + 4 * (stretch - 1))
        .isCloseTo(2, within(1e-5));

    Path stored = Path.of("src/test/resources/checkpoint-format-2/printed");
    int increments = column(resumed(), "path.csv", 1).length - 1;
    String dat = Files.readString(resumed().resolve("printed.dat"));
    assertThat(dat).startsWith(Files.readString(stored.resolve("printed.dat")));
    assertThat(dat.lines().filter(line -> line.contains("displacements"))).hasSize(increments);

    // Only the end mark of the stored file is replaced, and its blocks are numbered on from 101.
    String frd = Files.readString(resumed().resolve("printed.frd"));
    assertThat(frd)
        .startsWith(Files.readString(stored.resolve("printed.frd")).replace(" 9999\n", ""))
        .containsOnlyOnce(" 9999\n")
        .endsWith(" 9999\n");
    assertThat(
            frd.lines()
                .filter(line -> line.startsWith("  100CL"))
                .map(line -> Integer.parseInt(line.substring(7, 12).strip())))
        .isEqualTo(IntStream.rangeClosed(101, 100 + increments).boxed().toList());
  }
}
