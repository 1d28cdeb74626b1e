package org.equipath.io.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.results.Diagram;
import org.equipath.analysis.internal.results.Extreme;
import org.equipath.analysis.internal.results.Milestones;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.results.WorstCase;
import org.equipath.diagram.PostBuckling;
import org.equipath.io.internal.report.Json;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.path.Effort;

/** Writes summary.json. */
final class SummaryFile {
  private static final int FORMAT_VERSION = 1;

  private SummaryFile() {}

  static void write(Path file, Summary result) throws IOException {
    Effort effort = result.effort();
    Milestones found = result.milestones();
    String otherwise = result.isInterrupted() ? "interrupted" : "failed";
    Json summary =
        new Json()
            .put("format_version", FORMAT_VERSION)
            .put("outcome", result.outcome().map(Json::word).orElse(otherwise))
            .put("explanation", result.explanation())
            .putIfPresent("dialect", result.dialect())
            .put("equations", result.solution().model().sparsity().size())
            .put("steps", effort.steps())
            .put("iterations", effort.iterations())
            .put("restarts", effort.restarts())
            .put("factorizations", effort.factorizations())
            .put("evaluations", effort.evaluations())
            .put("seconds", seconds(effort, result.seconds()))
            .put("critical_points", result.criticalPoints(), SummaryFile::critical)
            .put("buckling_factors", result.bucklingFactors())
            .put(
                "jumps",
                result.jumps(),
                at -> load(at.loadFactor(), at.step()).put("point", at.point()))
            .put("first_ply_failure", result.plyFailures(), SummaryFile::failure)
            .putIfPresent("peak_force", found.peak().map(peak -> peak(peak, found.driven().get(1))))
            .putIfPresent(
                "first_yield", found.firstYield().map(at -> load(at.loadFactor(), at.step())))
            .put("linear_steps", found.linearSteps())
            .put("extremes", extremes(result.solution()));
    result
        .diagram()
        .ifPresent(
            diagram ->
                summary
                    .put("branches", diagram.branches(), SummaryFile::branch)
                    .put("bifurcations", diagram.bifurcations(), SummaryFile::bifurcation));
    summary.putIfPresent("worst_imperfection", result.worstCase().map(SummaryFile::worst));
    Files.writeString(file, summary.put("warnings", result.warnings()).text(true) + "\n");
  }

  private static Json seconds(Effort effort, double total) {
    return new Json()
        .put("total", total)
        .put("assembly", effort.assemblySeconds())
        .put("factorization", effort.factorizationSeconds())
        .put("solve", effort.solveSeconds());
  }

  private static Json load(double loadFactor, int step) {
    return new Json().put("load_factor", loadFactor).put("step", step);
  }

  private static Json critical(AnalysisResult.CriticalLoad point) {
    return new Json()
        .put("kind", Json.word(point.kind()))
        .put("load_factor", point.loadFactor())
        .put("multiplicity", point.multiplicity())
        .put("step", point.step())
        .put("point", point.point())
        .put("monitors", new Json().putAll(point.monitors()));
  }

  private static Json failure(AnalysisResult.Failure failure) {
    return new Json()
        .put("criterion", failure.criterion())
        .put("load_factor", failure.loadFactor())
        .put("step", failure.step())
        .put("element", failure.element());
  }

  private static Json peak(Milestones.PeakForce peak, String monitor) {
    return new Json()
        .put("monitor", monitor)
        .put("value", peak.force())
        .put("motion", peak.motion())
        .put("load_factor", peak.loadFactor())
        .put("point", peak.point());
  }

  /** A model that has stresses but cannot yield has no plastic strain anywhere. */
  private static Json extremes(Solution solution) {
    Optional<Extreme> stress = Extreme.of(solution, ResultFields.VON_MISES);
    Optional<Extreme> strain =
        Extreme.of(solution, ResultFields.PLASTIC_STRAIN)
            .or(() -> stress.map(at -> new Extreme(0, at.node())));
    return new Json()
        .putIfPresent("von_mises", stress.map(SummaryFile::extreme))
        .putIfPresent("plastic_strain", strain.map(SummaryFile::extreme));
  }

  private static Json extreme(Extreme at) {
    Object node = at.node().matches("\\d{1,10}") ? Long.valueOf(at.node()) : at.node();
    return new Json().put("value", at.value()).put("node", node);
  }

  private static Json branch(Diagram.Branch branch) {
    return new Json()
        .put("branch", branch.number())
        .put("parent", branch.parent())
        .put("load_factor", branch.rows().get(0).loadFactor())
        .put("family", branch.isFamily())
        .put("explanation", branch.ending())
        .put("critical_points", branch.criticalPoints(), SummaryFile::critical);
  }

  private static Json bifurcation(Diagram.Bifurcation at) {
    return new Json()
        .put("branch", at.branch())
        .put("load_factor", at.loadFactor())
        .put("multiplicity", at.multiplicity())
        .put("branches", at.departures())
        .putIfPresent("kind", at.postBuckling().map(PostBuckling::kind).map(Json::word))
        .putIfPresent("slope", at.postBuckling().map(PostBuckling::slope))
        .putIfPresent("curvature", at.postBuckling().map(PostBuckling::curvature));
  }

  private static Json worst(WorstCase worst) {
    return new Json()
        .put("peak", worst.peak())
        .putIfPresent("knock_down", worst.knockDown())
        .put("amplitudes", worst.amplitudes())
        .put("paths", worst.paths());
  }
}
