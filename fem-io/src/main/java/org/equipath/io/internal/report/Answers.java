package org.equipath.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.results.Extreme;
import org.equipath.analysis.internal.results.StudyText;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.results.SummaryText;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.path.CriticalPoint;
import org.equipath.problem.internal.NumberText;

/** The few lines with which a report begins. */
final class Answers {
  private static final int MOST_JUMPS = 5;

  private Answers() {}

  static List<String> of(Summary result) {
    List<String> lines = new ArrayList<>();
    List<AnalysisResult.CriticalLoad> critical = result.criticalPoints();
    Optional<AnalysisResult.CriticalLoad> limit =
        critical.stream().filter(point -> point.kind() == CriticalPoint.Kind.LIMIT).findFirst();
    if (!critical.isEmpty()) {
      String first = load(result, critical.get(0));
      if (critical.get(0).kind() == CriticalPoint.Kind.LIMIT) {
        lines.add("Collapse load: " + first + " This peak is the first critical point.");
      } else {
        lines.add("First critical point: a bifurcation at " + first);
        limit.ifPresent(
            at -> lines.add("Beyond it, the path that was traced peaks at " + load(result, at)));
      }
    }
    SummaryText.milestones(result)
        .forEach(line -> lines.add(line.endsWith(".") ? line : line + "."));
    if (!result.jumps().isEmpty()) {
      lines.add(
          "The structure jumps at load factor "
              + result.jumps().stream()
                  .limit(MOST_JUMPS)
                  .map(jump -> NumberText.rounded(jump.loadFactor(), 5))
                  .collect(Collectors.joining(", "))
              + (result.jumps().size() > MOST_JUMPS
                  ? ", and " + result.jumps().size() + " times in all."
                  : "."));
    }
    result.bucklingFactors().stream()
        .findFirst()
        .ifPresent(
            factor -> lines.add("Lowest buckling factor: " + NumberText.rounded(factor, 5) + "."));

    lines.addAll(StudyText.lines(result));
    if (result.analysis().mainStep().task().asStatic().isPresent()) {
      if (critical.isEmpty() && result.milestones().linearSteps().isEmpty()) {
        lines.add("No critical point was located on the path.");
      }
      Extreme.of(result.solution(), ResultFields.VON_MISES)
          .map(stress -> NumberText.rounded(stress.value(), 4) + ", at node " + stress.node() + ".")
          .ifPresent(
              text -> lines.add("At the last point, the largest von Mises stress is " + text));
    }
    return lines;
  }

  private static String load(Summary result, AnalysisResult.CriticalLoad point) {
    String step = SummaryText.inStep(result, point.step());
    return "load factor " + NumberText.rounded(point.loadFactor(), 5) + step + ".";
  }
}
