package org.equipath.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.equipath.analysis.AnalysisResult;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Shape;
import org.equipath.elements.Solid;
import org.equipath.materials.MooneyRivlin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the programs that the README and the manual show. */
class ManualTest {
  @TempDir Path folder;

  private String printed;

  private static String program(String page, String containing) throws IOException {
    return Arrays.stream(Files.readString(Path.of("..", page)).split("```java\\R"))
        .skip(1)
        .map(block -> block.split("```")[0])
        .filter(block -> block.contains(containing))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the value of an expression at the end of a program. */
  private Object run(String program, String value) throws Exception {
    String imports =
        Stream.of("analysis", "element", "elements", "io", "materials", "model", "path")
            .map(name -> "import org.equipath." + name + ".*;")
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("Shown.java"),
            imports
                + "import java.nio.file.Path; public class Shown { public static Object run() {"
                + program
                + "return "
                + value
                + "; }}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString()))
        .isZero();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream usual = System.out;
    // The loader stays open, since the value may hold lambdas of the program.
    URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    try {
      System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
      return loader.loadClass("Shown").getMethod("run").invoke(null);
    } finally {
      System.setOut(usual);
      printed = bytes.toString(StandardCharsets.UTF_8);
    }
  }

  @Test
  void theFirstProgramFindsTheLimitLoadsOfItsTruss() throws Exception {
    String program = program("README.md", "truss");

    run(program, "path");

    double limit = 2 * 1000 * Math.pow(3.0 / 5 / Math.sqrt(3), 3);
    assertThat(
            printed
                .lines()
                .mapToDouble(line -> Double.parseDouble(line.replace("LIMIT at ", "")))
                .toArray())
        .containsExactly(new double[] {limit, -limit}, within(1e-6));
    assertThat(program.lines().count()).isLessThan(25);
  }

  @Test
  void aProgramRunsADeckOfThreeStepsAsTheCommandLineDoes() throws Exception {
    String shown = program("docs/java.md", "preloaded-column");
    Path own = folder.resolve("own");
    Path usual = folder.resolve("usual");
    String program =
        shown
            .replace("examples/", "../examples/")
            .replace("column-results", own.toString().replace('\\', '/'));
    assertThat(
            Main.commandLine()
                .execute(
                    "run", "../examples/preloaded-column.inp", "--quiet", "-o", usual.toString()))
        .isZero();

    AnalysisResult result = (AnalysisResult) run(program, "result");

    assertThat(shown.lines().count()).isLessThan(20);
    assertThat(result.isDoneAsAsked()).isTrue();
    assertThat(result.bucklingFactors().get(0) + 500)
        .as("Euler's load")
        .isCloseTo(1727.2, withinPercentage(0.1));
    assertThat(printed).contains("1: 1.0 {", "2: 0.0 {", "{U1@21=200.0}");
    assertThat(own.toFile().list()).containsExactlyInAnyOrder(usual.toFile().list());
    assertThat(Files.readString(own.resolve("path.csv")))
        .as("the rule sizes the increments")
        .isNotEqualTo(Files.readString(usual.resolve("path.csv")));

    run(program.replace(".withStepSizeRule(even)", ""), "result");
    for (String name : List.of("path.csv", "nodes.csv", "shapes.pvd", "shapes/point-00005.vtu")) {
      assertThat(own.resolve(name)).hasSameBinaryContentAs(usual.resolve(name));
    }
  }

  @Test
  void theNeoHookeanSolidTakesTenLinesAndIsTheBuiltInOne() throws Exception {
    String program = program("docs/java.md", "neoHooke");
    double[] cube = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1};
    ElementInput in =
        new ElementInput(cube, new Random(1).doubles(24, -0.2, 0.2).toArray(), new double[0]);
    Element brick = (Element) run(program, "brick");
    ElementOutput ours = new ElementOutput(brick);
    ElementOutput expected = new ElementOutput(brick);

    brick.evaluate(in, ours);
    Solid.of(Shape.HEX8, new MooneyRivlin(3, 0, 0.1)).evaluate(in, expected);

    assertThat(program.lines().count()).isLessThanOrEqualTo(10);
    assertThat(ours.forces()).containsExactly(expected.forces(), within(1e-9));
    assertThat(ours.tangent()[23]).containsExactly(expected.tangent()[23], within(1e-9));
  }
}
