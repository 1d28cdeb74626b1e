package org.equipath.analysis.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.equipath.analysis.AnalysisResult;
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
    Milestones found = result.milestones();
    if (found.peak().isPresent()) {
      Milestones.PeakForce peak = found.peak().get();
      String force = reading(found.driven().get(1), peak.force());
      String motion = reading(found.driven().get(0), peak.motion());
      boolean isLast = peak.point() == result.points() - 1;
      lines.add("Peak force " + force + ", at " + motion + (isLast ? ", where the path ends" : ""));
    }
    found
        .firstYield()
        .ifPresent(
            at ->
                lines.add(
                    "First yield at load factor "
                        + NumberText.rounded(at.loadFactor(), 4)
                        + inStep(result, at.step())));
    for (AnalysisResult.Failure failure : result.plyFailures()) {
      lines.add(
          "First ply failure by "
              + (failure.criterion().equals("tsai_wu") ? "Tsai-Wu" : "maximum stress")
              + " at load factor "
              + NumberText.rounded(failure.loadFactor(), 4)
              + ", in element "
              + failure.element());
    }
    List<Integer> linear = found.linearSteps();
    if (!linear.isEmpty()) {
      lines.add(
          (linear.size() == 1 ? "Step " : "Steps ")
              + linear.stream().map(String::valueOf).collect(Collectors.joining(", "))
              + (linear.size() == 1 ? " is" : " are")
              + " linear, without NLGEOM: stability was not checked along the path.");
    }
    return lines;
  }

  private static String reading(String monitor, double value) {
    return monitor + " = " + NumberText.rounded(value, 5);
  }

  /** Returns the words that name a step, if the analysis has several. */
  public static String inStep(Summary result, int step) {
    return result.analysis().steps().size() > 1 ? " of step " + step : "";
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
    point.monitors().forEach((name, value) -> line.add(reading(name, value)));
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
