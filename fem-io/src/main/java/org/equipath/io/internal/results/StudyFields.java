package org.equipath.io.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.studies.Branches;
import org.equipath.analysis.internal.studies.WorstImperfection;
import org.equipath.diagram.PostBuckling;

/** Writes the fields of summary.json that the studies add. */
final class StudyFields {
  private StudyFields() {}

  static void write(JsonGenerator json, Summary result) throws IOException {
    if (result.branches != null) {
      write(json, result.branches);
    }
    WorstImperfection worst = result.worst;
    if (worst != null && !Double.isNaN(worst.peak)) {
      json.writeObjectFieldStart("worst_imperfection");
      json.writeNumberField("peak", worst.peak);
      if (!Double.isNaN(worst.perfect)) {
        json.writeNumberField("knock_down", worst.peak / worst.perfect);
      }
      json.writeFieldName("amplitudes");
      json.writeArray(worst.amplitudes, 0, worst.amplitudes.length);
      json.writeNumberField("paths", worst.paths);
      json.writeEndObject();
    }
  }

  private static void write(JsonGenerator json, Branches branches) throws IOException {
    json.writeArrayFieldStart("branches");
    for (Branches.Line line : branches.lines) {
      json.writeStartObject();
      json.writeNumberField("branch", line.number());
      json.writeNumberField("parent", line.parent());
      json.writeNumberField("load_factor", line.rows().get(0).loadFactor());
      json.writeBooleanField("family", line.isFamily());
      json.writeStringField("explanation", line.ending());
      json.writeArrayFieldStart("critical_points");
      for (Branches.Row row : line.rows()) {
        if (row.multiplicity() > 0) {
          SummaryFile.write(json, row);
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("bifurcations");
    for (Branches.Junction at : branches.junctions) {
      json.writeStartObject();
      json.writeNumberField("branch", at.branch());
      json.writeNumberField("load_factor", at.loadFactor());
      json.writeNumberField("multiplicity", at.multiplicity());
      json.writeNumberField("branches", at.departures());
      if (at.postBuckling().isPresent()) {
        PostBuckling branch = at.postBuckling().get();
        json.writeStringField("kind", SummaryFile.word(branch.kind()));
        json.writeNumberField("slope", branch.slope());
        json.writeNumberField("curvature", branch.curvature());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
