package org.equipath.io.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.results.Extreme;
import org.equipath.analysis.internal.results.Milestones;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.path.Effort;

/** Writes summary.json. */
final class SummaryFile {
  private static final int FORMAT_VERSION = 1;

  private SummaryFile() {}

  static void write(Path file, Summary result) throws IOException {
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
      writeMilestones(json, result);
      StudyFields.write(json, result);
      json.writeFieldName("warnings");
      json.writeArray(result.warnings().toArray(String[]::new), 0, result.warnings().size());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeMilestones(JsonGenerator json, Summary result) throws IOException {
    Milestones found = result.milestones;
    if (found.peak != null && found.driven.size() == 2) {
      json.writeObjectFieldStart("peak_force");
      json.writeStringField("monitor", found.driven.get(1));
      json.writeNumberField("value", found.peak.force());
      json.writeNumberField("motion", found.peak.motion());
      json.writeNumberField("load_factor", found.peak.loadFactor());
      json.writeNumberField("point", found.peak.point());
      json.writeEndObject();
    }
    if (found.firstYield != null) {
      json.writeObjectFieldStart("first_yield");
      json.writeNumberField("load_factor", found.firstYield.loadFactor());
      json.writeNumberField("step", found.firstYield.step());
      json.writeEndObject();
    }
    json.writeFieldName("linear_steps");
    json.writeArray(
        found.linearSteps.stream().mapToInt(Integer::intValue).toArray(),
        0,
        found.linearSteps.size());
    json.writeObjectFieldStart("extremes");
    Optional<Extreme> stress = Extreme.of(result.solution(), ResultFields.VON_MISES);
    write(json, "von_mises", stress);
    write(
        json,
        "plastic_strain",
        Extreme.of(result.solution(), ResultFields.PLASTIC_STRAIN)
            .or(() -> stress.map(at -> new Extreme(0, at.node()))));
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, Optional<Extreme> extreme)
      throws IOException {
    if (extreme.isPresent()) {
      String node = extreme.get().node();
      json.writeObjectFieldStart(name);
      json.writeNumberField("value", extreme.get().value());
      if (node.matches("\\d{1,10}")) {
        json.writeNumberField("node", Long.parseLong(node));
      } else {
        json.writeStringField("node", node);
      }
      json.writeEndObject();
    }
  }

  static String word(Enum<?> constant) {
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

  static void write(JsonGenerator json, AnalysisResult.CriticalLoad point) throws IOException {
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
