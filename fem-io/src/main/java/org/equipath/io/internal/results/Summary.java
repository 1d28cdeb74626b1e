package org.equipath.io.internal.results;

import org.equipath.path.internal.checkpoint.Archive;
import org.equipath.equilibrium.internal.WorkCounters;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;

/** What a run found and cost, and summary.json. */
public final class Summary {
  /** A critical point, with its place in path.csv and its monitors. */
  public record Finding(
      int step,
      int point,
      CriticalPoint.Kind kind,
      double loadFactor,
      int multiplicity,
      Map<String, Double> monitors) {}

  private static final int FORMAT_VERSION = 1;

  public final List<Finding> criticalPoints = new ArrayList<>();
  public final List<Double> bucklingFactors = new ArrayList<>();
  public final List<Effort> efforts = new ArrayList<>();
  public String outcome = "failed";
  public String explanation = "";
  public boolean doneAsAsked;
  public int equations;
  public double loadFactor;
  public double seconds;

  public int total(ToIntFunction<Effort> count) {
    return efforts.stream().mapToInt(count).sum();
  }

  public void end(Outcome reason, String why, boolean asAsked) {
    outcome = reason.name().toLowerCase(Locale.ROOT);
    explanation = why;
    doneAsAsked = asAsked;
  }

  /** Ends early, for a reason that is not the path's own. */
  public void end(String reason, String why) {
    outcome = reason;
    explanation = why;
    doneAsAsked = false;
  }

  /** Returns how the run ended, as a sentence. */
  public String verdict() {
    return (doneAsAsked ? "Done: " : "Ended early: ") + explanation + ".";
  }

  public String counts() {
    return String.format(
        Locale.ROOT,
        "%d equations, %d steps (%d restarts), %d iterations, %d factorizations, %.1f s",
        equations,
        total(Effort::steps),
        total(Effort::restarts),
        total(Effort::iterations),
        total(Effort::factorizations),
        seconds);
  }

  /** Writes what has been found, and the effort of the finished steps. */
  void save(DataOutput out) throws IOException {
    Archive.write(out, bucklingFactors.stream().mapToDouble(Double::doubleValue).toArray());
    out.writeInt(efforts.size());
    for (Effort effort : efforts) {
      WorkCounters.save(out, effort);
    }
    out.writeInt(criticalPoints.size());
    for (Finding found : criticalPoints) {
      Archive.write(
          out,
          found.step(),
          found.point(),
          found.loadFactor(),
          found.multiplicity(),
          found.monitors().size());
      out.writeUTF(found.kind().name());
      for (Map.Entry<String, Double> monitor : found.monitors().entrySet()) {
        out.writeUTF(monitor.getKey());
        out.writeDouble(monitor.getValue());
      }
    }
  }

  void restore(DataInput in) throws IOException {
    Arrays.stream(Archive.numbers(in)).forEach(bucklingFactors::add);
    for (int left = in.readInt(); left > 0; left--) {
      WorkCounters counters = new WorkCounters();
      counters.restore(in);
      efforts.add(counters.effort());
    }
    for (int left = in.readInt(); left > 0; left--) {
      double[] saved = Archive.numbers(in);
      CriticalPoint.Kind kind = CriticalPoint.Kind.valueOf(in.readUTF());
      Map<String, Double> monitors = new LinkedHashMap<>();
      while (monitors.size() < saved[4]) {
        monitors.put(in.readUTF(), in.readDouble());
      }
      criticalPoints.add(
          new Finding((int) saved[0], (int) saved[1], kind, saved[2], (int) saved[3], monitors));
    }
  }

  void write(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file);
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT_VERSION);
      json.writeStringField("outcome", outcome);
      json.writeStringField("explanation", explanation);
      json.writeNumberField("equations", equations);
      json.writeNumberField("steps", total(Effort::steps));
      json.writeNumberField("iterations", total(Effort::iterations));
      json.writeNumberField("restarts", total(Effort::restarts));
      json.writeNumberField("factorizations", total(Effort::factorizations));
      json.writeNumberField("evaluations", total(Effort::evaluations));
      writeSeconds(json);
      json.writeArrayFieldStart("critical_points");
      for (Finding finding : criticalPoints) {
        write(json, finding);
      }
      json.writeEndArray();
      json.writeFieldName("buckling_factors");
      json.writeArray(
          bucklingFactors.stream().mapToDouble(Double::doubleValue).toArray(),
          0,
          bucklingFactors.size());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void writeSeconds(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("seconds");
    json.writeNumberField("total", seconds);
    json.writeNumberField("assembly", efforts.stream().mapToDouble(Effort::assemblySeconds).sum());
    json.writeNumberField(
        "factorization", efforts.stream().mapToDouble(Effort::factorizationSeconds).sum());
    json.writeNumberField("solve", efforts.stream().mapToDouble(Effort::solveSeconds).sum());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Finding finding) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", finding.kind().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("load_factor", finding.loadFactor());
    json.writeNumberField("multiplicity", finding.multiplicity());
    json.writeNumberField("step", finding.step());
    json.writeNumberField("point", finding.point());
    json.writeObjectFieldStart("monitors");
    for (Map.Entry<String, Double> monitor : finding.monitors().entrySet()) {
      json.writeNumberField(monitor.getKey(), monitor.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
