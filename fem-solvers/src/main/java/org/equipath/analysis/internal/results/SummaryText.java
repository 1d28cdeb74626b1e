package org.equipath.analysis.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.studies.StudyText;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.problem.internal.NumberText;

/** Puts a result into words. */
public final class SummaryText {
  private static final int MOST_LISTED = 30;

  private SummaryText() {}

  static String of(Summary result) {
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    if (!result.bucklingFactors().isEmpty()) {
      lines.add(
          "Buckling factors: "
              + result.bucklingFactors().stream()
                  .map(NumberText::brief)
                  .collect(Collectors.joining(", ")));
    }
    result.criticalPoints().stream().limit(MOST_LISTED).map(SummaryText::of).forEach(lines::add);
    int unlisted = result.criticalPoints().size() - MOST_LISTED;
    if (unlisted > 0) {
      lines.add("and " + unlisted + " more critical points in summary.json");
    }
    result.jumps().stream()
        .limit(MOST_LISTED)
        .forEach(jump -> lines.add("Jump at load factor " + NumberText.brief(jump.loadFactor())));
    if (result.jumps().size() > MOST_LISTED) {
      lines.add("and " + (result.jumps().size() - MOST_LISTED) + " more jumps in summary.json");
    }
    milestones(result).forEach(lines::add);
    StudyText.lines(result).forEach(lines::add);
    return lines.add(result.verdict()).add(counts(result)).toString();
  }

  /**
   * Returns a line for the peak force, the first yield, each first ply failure, and the linear
   * steps.
   */
  public static List<String> milestones(Summary result) {
    List<String> lines = new ArrayList<>();
    Milestones found = result.milestones;
    if (found.peak != null && found.driven.size() == 2) {
      lines.add(
          "Peak force "
              + found.driven.get(1)
              + " = "
              + NumberText.rounded(found.peak.force(), 5)
              + ", at "
              + found.driven.get(0)
              + " = "
              + NumberText.rounded(found.peak.motion(), 5)
              + (found.peak.point() == result.points() - 1 ? ", where the path ends" : ""));
    }
    if (found.firstYield != null) {
      lines.add(
          "First yield at load factor "
              + NumberText.rounded(found.firstYield.loadFactor(), 4)
              + inStep(result, found.firstYield.step()));
    }
    for (AnalysisResult.Failure failure : result.plyFailures()) {
      lines.add(
          "First ply failure by "
              + (failure.criterion().equals("tsai_wu") ? "Tsai-Wu" : "maximum stress")
              + " at load factor "
              + NumberText.rounded(failure.loadFactor(), 4)
              + ", in element "
              + failure.element());
    }
    if (!found.linearSteps.isEmpty()) {
      lines.add(
          (found.linearSteps.size() == 1 ? "Step " : "Steps ")
              + found.linearSteps.stream().map(String::valueOf).collect(Collectors.joining(", "))
              + (found.linearSteps.size() == 1 ? " is" : " are")
              + " linear, without NLGEOM: stability was not checked along the path.");
    }
    return lines;
  }

  public static String inStep(Summary result, int step) {
    return result.stepCount() > 1 ? " of step " + step : "";
  }

  private static String of(AnalysisResult.CriticalLoad point) {
    StringJoiner line = new StringJoiner(", ");
    line.add(
        (point.kind() == CriticalPoint.Kind.LIMIT ? "Limit point" : "Bifurcation")
            + " at load factor "
            + NumberText.brief(point.loadFactor()));
    if (point.multiplicity() > 1) {
      line.add("multiplicity " + point.multiplicity());
    }
    point
        .monitors()
        .forEach((name, value) -> line.add(name + " = " + NumberText.rounded(value, 5)));
    return line.toString();
  }

  public static String counts(AnalysisResult result) {
    Effort effort = result.effort();
    return String.format(
        Locale.ROOT,
        "%d equations, %d increments (%d restarts), %d iterations, %d factorizations, %.1f s",
        result.solution().model().sparsity().size(),
        effort.steps(),
        effort.restarts(),
        effort.iterations(),
        effort.factorizations(),
        result.seconds());
  }
}
