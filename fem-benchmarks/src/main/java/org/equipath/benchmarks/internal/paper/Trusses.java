package org.equipath.benchmarks.internal.paper;

import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import java.util.ArrayList;
import java.util.List;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.benchmarks.internal.compare.Traced;
import org.equipath.benchmarks.internal.paper.Example.Counts;
import org.equipath.benchmarks.internal.paper.Example.PaperRun;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.internal.NumberText;

/** Examples 3.1 and 3.2 of the paper. */
final class Trusses {
  private static final double HEIGHT = 0.86603;
  private static final double LIMIT_LOAD = 0.4501995;

  private Trusses() {}

  static List<Example> all() {
    return List.of(
        plane(10, 151, 0), plane(2, 148, 0), plane(0.75, 163, 2), plane(0.5, 184, 4), space());
  }

  /**
   * Two bars that snap through, loaded through a third. If that is soft, its end snaps back. Takes
   * the iterations and restarts of the scripts. The paper prints no restarts.
   */
  private static Example plane(double topModulus, int iterations, int restarts) {
    List<KnownPoint> soft =
        List.of(
            KnownPoint.bifurcation(0.239863),
            KnownPoint.limit(LIMIT_LOAD),
            KnownPoint.bifurcation(0.368136),
            KnownPoint.limit(-LIMIT_LOAD),
            KnownPoint.bifurcation(0.270595));
    return Example.scripted(
        "3.1",
        "plane-truss-" + NumberText.brief(topModulus),
        () -> planeModel(topModulus),
        List.of(new Dof(2, U2), new Dof(4, U2)),
        new PaperRun(0.05, new Counts(50, iterations, 0), new Counts(50, iterations, restarts)),
        topModulus == 0.5 ? soft : KnownPoint.limits(LIMIT_LOAD, -LIMIT_LOAD),
        run -> compareWithClosedForm(run, topModulus));
  }

  private static Model planeModel(double topModulus) {
    Element bar = Bar.plane(1, new Elastic(1), Bar.Strain.ENGINEERING);
    return Model.builder()
        .node(1, -0.5, 0)
        .node(2, 0, HEIGHT)
        .node(3, 0.5, 0)
        .node(4, 0, HEIGHT + 1)
        .element(1, bar, 1, 2)
        .element(2, bar, 2, 3)
        .element(3, Bar.plane(1, new Elastic(topModulus), Bar.Strain.ENGINEERING), 2, 4)
        .fix(1, U1, U2)
        .fix(3, U1, U2)
        .fix(4, U1)
        .load(4, U2, -1)
        .build();
  }

  /** With v the drop of the apex, λ = 2 (1 − L/L₀)(H − v)/L, and the top drops by v + λ/E₁. */
  private static void compareWithClosedForm(Traced run, double topModulus) {
    double loadError = 0;
    double dropError = 0;
    for (double[] row : run.curves().rows()) {
      double rise = HEIGHT + row[1];
      double length = Math.hypot(0.5, rise);
      double load = 2 * (1 - length / Math.hypot(0.5, HEIGHT)) * rise / length;
      loadError = Math.max(loadError, Math.abs(row[0] - load));
      dropError = Math.max(dropError, Math.abs(row[2] - row[1] + row[0] / topModulus));
    }
    // The paper's tolerance lets each of the two equations be off by 1e-6.
    run.error("worst error of the load", loadError, Check.Origin.CLOSED_FORM, 2e-6);
    run.error("worst error of the top", dropError, Check.Origin.CLOSED_FORM, 2e-6);
  }

  /** Twelve bars whose three free nodes snap in turn, through eight limit points. */
  private static Example space() {
    List<KnownPoint> points = new ArrayList<>(List.of(KnownPoint.bifurcation(0.0582353)));
    points.addAll(KnownPoint.limits(0.05914566, -0.04388347, 0.07101924, -0.08253119));
    points.addAll(KnownPoint.limits(0.08253119, -0.07101924, 0.04388347, -0.05914566));
    List<Dof> monitors = List.of(new Dof(4, U1), new Dof(4, U3));
    PaperRun paperRun = new PaperRun(0.025, new Counts(100, 344, 0), new Counts(100, 344, 0));
    return Example.scripted(
        "3.2", "space-truss", Trusses::spaceModel, monitors, paperRun, points, run -> {});
  }

  private static Model spaceModel() {
    ModelBuilder truss = Model.builder();
    for (int i = 0; i < 3; i++) {
      truss.node(1 + i, 1.697 * (i - 1), -1, 0).fix(1 + i, U1, U2, U3);
      truss.node(4 + i, 1.414 * (i - 1), 0, 1).load(4 + i, U3, i == 1 ? -1 : -1.5);
      truss.node(7 + i, 1.697 * (i - 1), 1, 0).fix(7 + i, U1, U2, U3);
    }
    Element bar = Bar.space(1, new Elastic(1), Bar.Strain.GREEN_LAGRANGE);
    truss.element(1, bar, 4, 1).element(2, bar, 4, 7).element(3, bar, 6, 3).element(4, bar, 6, 9);
    int id = 5;
    for (int node : new int[] {1, 2, 3, 4, 6, 7, 8, 9}) {
      truss.element(id++, bar, 5, node);
    }
    return truss.build();
  }
}
