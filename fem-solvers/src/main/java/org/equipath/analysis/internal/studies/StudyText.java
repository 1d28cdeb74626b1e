package org.equipath.analysis.internal.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.diagram.PostBuckling;
import org.equipath.problem.internal.NumberText;

/** Puts the findings of the studies into words. */
public final class StudyText {
  private static final int MOST_JUNCTIONS = 12;

  private StudyText() {}

  public static List<String> lines(Summary result) {
    List<String> lines = new ArrayList<>();
    Branches branches = result.branches;
    WorstImperfection worst = result.worst;
    if (branches != null) {
      branches.junctions.stream()
          .filter(junction -> junction.branch() == 0)
          .limit(MOST_JUNCTIONS)
          .map(junction -> of(junction, branches))
          .forEach(lines::add);
      lines.add(
          "The diagram has "
              + branches.lines.size()
              + (branches.lines.size() == 1 ? " branch" : " branches")
              + " besides the path.");
    }
    if (result.variation != null) {
      lines.addAll(of(result.variation));
    }
    if (worst != null && !Double.isNaN(worst.peak)) {
      lines.add(
          "The worst imperfection found gives a peak of "
              + brief(worst.peak)
              + (Double.isNaN(worst.perfect)
                  ? ""
                  : ", a knock-down factor of " + NumberText.rounded(worst.peak / worst.perfect, 3))
              + ". This is a search over "
              + worst.paths
              + " paths, and no bound.");
      lines.add(
          "Its amplitudes: "
              + IntStream.range(0, worst.amplitudes.length)
                  .mapToObj(k -> brief(worst.amplitudes[k]) + " of mode " + (k + 1))
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return lines;
  }

  private static String brief(double value) {
    return NumberText.rounded(value, 5);
  }

  private static String of(Branches.Junction at, Branches branches) {
    boolean isFamily =
        branches.lines.stream()
            .anyMatch(
                line ->
                    line.isFamily()
                        && line.parent() == at.branch()
                        && line.rows().get(0).loadFactor() == at.loadFactor());
    return "The bifurcation at "
        + brief(at.loadFactor())
        + at.postBuckling()
            .map(StudyText::of)
            .orElse(
                isFamily
                    ? " has a continuous family of branches, which is traced once."
                    : " has "
                        + at.multiplicity()
                        + (at.multiplicity() == 1 ? " mode and " : " modes and ")
                        + at.departures()
                        + " branches.");
  }

  private static String of(PostBuckling branch) {
    return switch (branch.kind()) {
      case ASYMMETRIC ->
          " is asymmetric, with slope "
              + brief(branch.slope())
              + " and curvature "
              + brief(branch.curvature())
              + ": imperfections matter very much.";
      case UNSTABLE_SYMMETRIC ->
          " is unstable symmetric, with curvature "
              + brief(branch.curvature())
              + ": imperfections lower the peak.";
      case STABLE_SYMMETRIC ->
          " is stable symmetric, with curvature "
              + brief(branch.curvature())
              + ": small imperfections matter little.";
    };
  }

  private static List<String> of(Variation variation) {
    List<String> lines = new ArrayList<>();
    List<Variation.Row> rows = variation.rows;
    String name = variation.parameter + " = ";
    if (!rows.isEmpty()) {
      Variation.Row last =
          rows.stream()
              .filter(row -> row.kind().equals("cusp"))
              .findFirst()
              .orElse(rows.get(rows.size() - 1));
      lines.add(
          "The critical load factor goes from "
              + brief(rows.get(0).loadFactor())
              + " at "
              + name
              + brief(rows.get(0).value())
              + " to "
              + brief(last.loadFactor())
              + " at "
              + name
              + brief(last.value())
              + ".");
    }
    for (Variation.Row row : rows) {
      if (row.kind().equals("cusp")) {
        lines.add(
            "At "
                + name
                + brief(row.value())
                + " there is a cusp: two limit points meet, and the snap vanishes.");
      }
      if (row.isCrossover()) {
        lines.add("From " + name + brief(row.value()) + " on, another critical point comes first.");
      }
    }
    return lines;
  }
}
