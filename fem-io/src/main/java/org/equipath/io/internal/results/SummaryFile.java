package org.equipath.io.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.equipath.analysis.AnalysisResult;
import org.equipath.path.Effort;

/** Writes summary.json. */
final class SummaryFile {
  private static final int FORMAT_VERSION = 1;

  private SummaryFile() {}

  static void write(Path file, AnalysisResult result) throws IOException {
    try (Writer out = Files.newBufferedWriter(file);
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT_VERSION);
      json.writeStringField(
          "outcome",
          result
              .outcome()
              .map(SummaryFile::word)
              .orElse(result.isInterrupted() ? "interrupted" : "failed"));
      json.writeStringField("explanation", result.explanation());
      if (result.dialect().isPresent()) {
        json.writeStringField("dialect", result.dialect().get());
      }
      json.writeNumberField("equations", result.solution().model().sparsity().size());
      writeWork(json, result.effort(), result.seconds());
      json.writeArrayFieldStart("critical_points");
      for (AnalysisResult.CriticalLoad point : result.criticalPoints()) {
        write(json, point);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("buckling_factors");
      for (double factor : result.bucklingFactors()) {
        json.writeNumber(factor);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("jumps");
      for (AnalysisResult.Jump jump : result.jumps()) {
        json.writeStartObject();
        json.writeNumberField("load_factor", jump.loadFactor());
        json.writeNumberField("step", jump.step());
        json.writeNumberField("point", jump.point());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("first_ply_failure");
      for (AnalysisResult.Failure failure : result.plyFailures()) {
        json.writeStartObject();
        json.writeStringField("criterion", failure.criterion());
        json.writeNumberField("load_factor", failure.loadFactor());
        json.writeNumberField("step", failure.step());
        json.writeNumberField("element", failure.element());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeFieldName("warnings");
      json.writeArray(result.warnings().toArray(String[]::new), 0, result.warnings().size());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void writeWork(JsonGenerator json, Effort effort, double seconds)
      throws IOException {
    json.writeNumberField("steps", effort.steps());
    json.writeNumberField("iterations", effort.iterations());
    json.writeNumberField("restarts", effort.restarts());
    json.writeNumberField("factorizations", effort.factorizations());
    json.writeNumberField("evaluations", effort.evaluations());
    json.writeObjectFieldStart("seconds");
    json.writeNumberField("total", seconds);
    json.writeNumberField("assembly", effort.assemblySeconds());
    json.writeNumberField("factorization", effort.factorizationSeconds());
    json.writeNumberField("solve", effort.solveSeconds());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, AnalysisResult.CriticalLoad point)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", word(point.kind()));
    json.writeNumberField("load_factor", point.loadFactor());
    json.writeNumberField("multiplicity", point.multiplicity());
    json.writeNumberField("step", point.step());
    json.writeNumberField("point", point.point());
    json.writeObjectFieldStart("monitors");
    for (Map.Entry<String, Double> monitor : point.monitors().entrySet()) {
      json.writeNumberField(monitor.getKey(), monitor.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
