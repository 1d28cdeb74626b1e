package org.equipath.analysis.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipath.diagram.PostBuckling;
import org.equipath.problem.internal.NumberText;

/** Puts the findings of the studies into words. */
public final class StudyText {
  private static final int MOST_BIFURCATIONS = 12;

  private StudyText() {}

  public static List<String> lines(Summary result) {
    List<String> lines = new ArrayList<>();
    result.diagram().ifPresent(diagram -> add(diagram, lines));
    result.foldLine().ifPresent(line -> add(line, lines));
    result.worstCase().ifPresent(worst -> add(worst, lines));
    return lines;
  }

  private static void add(Diagram diagram, List<String> lines) {
    diagram.bifurcations().stream()
        .filter(at -> at.branch() == 0)
        .limit(MOST_BIFURCATIONS)
        .forEach(at -> lines.add(of(at, diagram)));
    int count = diagram.branches().size();
    lines.add(
        "The diagram has " + count + (count == 1 ? " branch" : " branches") + " besides the path.");
  }

  private static void add(WorstCase worst, List<String> lines) {
    String knockDown =
        worst
            .knockDown()
            .map(share -> ", a knock-down factor of " + NumberText.rounded(share, 3))
            .orElse("");
    lines.add(
        String.format(
            "The worst imperfection found gives a peak of %s%s. This is a search over %s paths, and"
                + " no bound.",
            brief(worst.peak()), knockDown, worst.paths()));
    lines.add(
        IntStream.range(0, worst.amplitudes().length)
            .mapToObj(k -> brief(worst.amplitudes()[k]) + " of mode " + (k + 1))
            .collect(Collectors.joining(", ", "Its amplitudes: ", ".")));
  }

  private static String brief(double value) {
    return NumberText.rounded(value, 5);
  }

  private static String of(Diagram.Bifurcation at, Diagram diagram) {
    boolean isFamily =
        diagram.branches().stream()
            .anyMatch(
                line ->
                    line.isFamily()
                        && line.parent() == at.branch()
                        && line.rows().get(0).loadFactor() == at.loadFactor());
    String modes = at.multiplicity() + (at.multiplicity() == 1 ? " mode" : " modes");
    String otherwise =
        isFamily
            ? " has a continuous family of branches, which is traced once."
            : " has " + modes + " and " + at.departures() + " branches.";
    return "The bifurcation at "
        + brief(at.loadFactor())
        + at.postBuckling().map(StudyText::of).orElse(otherwise);
  }

  private static String of(PostBuckling branch) {
    String curvature = "curvature " + brief(branch.curvature()) + ": ";
    return switch (branch.kind()) {
      case ASYMMETRIC ->
          " is asymmetric, with slope "
              + brief(branch.slope())
              + " and "
              + curvature
              + "imperfections matter very much.";
      case UNSTABLE_SYMMETRIC ->
          " is unstable symmetric, with " + curvature + "imperfections lower the peak.";
      case STABLE_SYMMETRIC ->
          " is stable symmetric, with " + curvature + "small imperfections matter little.";
    };
  }

  private static void add(FoldLine line, List<String> lines) {
    List<FoldLine.Point> points = line.points();
    if (points.isEmpty()) {
      return;
    }
    Function<FoldLine.Point, String> where = at -> line.parameter() + " = " + brief(at.value());
    Function<FoldLine.Point, String> load = at -> brief(at.loadFactor()) + " at " + where.apply(at);
    // Past a cusp the line runs back, so the range ends there.
    FoldLine.Point last =
        points.stream()
            .filter(at -> at.kind().equals("cusp"))
            .findFirst()
            .orElse(points.get(points.size() - 1));
    lines.add(
        "The critical load factor goes from "
            + load.apply(points.get(0))
            + " to "
            + load.apply(last)
            + ".");
    for (FoldLine.Point at : points) {
      if (at.kind().equals("cusp")) {
        lines.add(
            "At "
                + where.apply(at)
                + " there is a cusp: two limit points meet, and the snap vanishes.");
      }
      if (at.isCrossover()) {
        lines.add("From " + where.apply(at) + " on, another critical point comes first.");
      }
    }
  }
}
