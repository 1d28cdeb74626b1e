package org.equipath.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathTracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Benchmarks that a user defines, or runs with a tracer of their own. */
class OwnBenchmarksTest {

  /** The peak of two bars of rise 3, length 5 and EA = 1000 is 2 EA h³ / (3√3 L³). */
  private static final double PEAK = 2 * 1000 * 27 / (3 * Math.sqrt(3) * 125);

  @TempDir Path folder;

  @Test
  void aBenchmarkLocatesCriticalPointsForATracerThatWouldNot() {
    assertThat(
            Benchmark.named(List.of("lee-frame"))
                .get(0)
                .verify(PathTracer.kadapa().withFirstIncrement(0.5))
                .checks())
        .isNotEmpty()
        .allMatch(Check::passes);
  }

  private static BenchmarkBuilder truss(String name) {
    Element bar = Bar.plane(1, new Elastic(1000), Bar.Strain.GREEN_LAGRANGE);
    Model model =
        Model.builder()
            .node(1, -4, 0)
            .node(2, 0, 3)
            .node(3, 4, 0)
            .element(1, bar, 1, 2)
            .element(2, bar, 2, 3)
            .fix(1, U1, U2)
            .fix(3, U1, U2)
            .load(2, U2, -1)
            .build();
    return Benchmark.define(name, model)
        .monitor(2, U2)
        .endingAt(tracer -> tracer.until(model.gauge(2, U2), -6));
  }

  @Test
  void aBenchmarkOfOnesOwnIsVerifiedLikeOurs() {
    // At the height y the load is EA y (h² − y²) / L³.
    List<double[]> curve =
        DoubleStream.of(3, 2, 1, 0, -1, -2)
            .mapToObj(y -> new double[] {8 * y * (9 - y * y), y - 3})
            .toList();
    Benchmark right =
        truss("right")
            .criticalLoad(CriticalPoint.Kind.LIMIT, PEAK, Check.Origin.CLOSED_FORM, 1e-5)
            .value(
                "final load", path -> path.last().loadFactor(), 0, Check.Origin.CLOSED_FORM, 1e-5)
            .curve("the formula", curve, Check.Origin.CLOSED_FORM, 0.01)
            .build();
    Benchmark wrong =
        truss("wrong")
            .criticalLoad(CriticalPoint.Kind.LIMIT, 1.001 * PEAK, Check.Origin.PUBLISHED, 1e-5)
            .build();
    StringWriter printed = new StringWriter();

    List<String> missed =
        BenchmarkSuite.of(List.of(right, wrong))
            .withResultFiles(true)
            .verify(folder, new PrintWriter(printed));

    assertThat(missed).containsExactly("wrong");
    assertThat(printed.toString()).contains("distance at U2@2", "1 of 4 checks miss");
    assertThat(folder.resolve("report.html")).content().contains("the formula");
    assertThat(folder.resolve("right/path.csv")).exists();
    assertThatThrownBy(truss("empty")::build).hasMessageContaining("a reference");
  }
}
