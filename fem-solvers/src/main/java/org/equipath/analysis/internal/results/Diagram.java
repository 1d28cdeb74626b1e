package org.equipath.analysis.internal.results;

import java.util.List;
import java.util.Optional;
import org.equipath.diagram.PostBuckling;
import org.equipath.diagram.internal.branches.Koiter;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/** The branches that a run has traced, and the bifurcations that it has examined. */
public record Diagram(List<Branch> branches, List<Bifurcation> bifurcations) {

  /**
   * One side of a bifurcation. It leaves its parent where its first row is. The path is branch 0.
   *
   * @param isFamily whether it stands for a continuous family of like branches
   */
  public record Branch(
      int number,
      int parent,
      boolean isFamily,
      String ending,
      List<Row> rows,
      List<Finding> criticalPoints) {
    public CheckpointBlock save() {
      return new CheckpointBlock()
          .put("number", number)
          .put("parent", parent)
          .put("isFamily", isFamily)
          .put("ending", ending)
          .put("rows", rows.stream().map(Row::save).toList())
          .put("criticalPoints", criticalPoints.stream().map(Finding::save).toList());
    }

    public static Branch restore(CheckpointBlock saved, List<String> monitors) {
      return new Branch(
          saved.integer("number"),
          saved.integer("parent"),
          saved.flag("isFamily"),
          saved.text("ending"),
          saved.blocks("rows").stream().map(row -> Row.restore(row, monitors)).toList(),
          saved.blocks("criticalPoints").stream()
              .map(at -> Finding.restore(at, monitors))
              .toList());
    }
  }

  /** A bifurcation on a branch, with the number of branches that leave it. */
  public record Bifurcation(
      int branch,
      double loadFactor,
      int multiplicity,
      int departures,
      Optional<PostBuckling> postBuckling) {
    public CheckpointBlock save() {
      CheckpointBlock saved =
          new CheckpointBlock().put("branch", branch).put("loadFactor", loadFactor);
      postBuckling.ifPresent(
          k ->
              saved
                  .put("kind", k.kind().name())
                  .put("slope", k.slope())
                  .put("curvature", k.curvature()));
      return saved.put("multiplicity", multiplicity).put("departures", departures);
    }

    public static Bifurcation restore(CheckpointBlock saved) {
      return new Bifurcation(
          saved.integer("branch"),
          saved.number("loadFactor"),
          saved.integer("multiplicity"),
          saved.integer("departures"),
          saved.has("kind")
              ? Optional.of(
                  new Koiter(
                      PostBuckling.Kind.valueOf(saved.text("kind")),
                      saved.number("slope"),
                      saved.number("curvature")))
              : Optional.empty());
    }
  }
}
