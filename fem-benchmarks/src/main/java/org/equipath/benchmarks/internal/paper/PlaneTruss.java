package org.equipath.benchmarks.internal.paper;

import static java.util.Objects.requireNonNull;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.List;
import java.util.Map;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.problem.internal.NumberText;

/** Two bars that snap through, loaded through a third. If that is soft, its end snaps back. */
record PlaneTruss(double topModulus) implements Example {
  private static final double HEIGHT = 0.86603;
  private static final double LIMIT_LOAD = 0.4501995;

  /** The scripts' iterations and restarts for each modulus. The paper prints no restarts. */
  private static final Map<Double, Counts> SCRIPTS =
      Map.of(
          10.0,
          new Counts(50, 151, 0),
          2.0,
          new Counts(50, 148, 0),
          0.75,
          new Counts(50, 163, 2),
          0.5,
          new Counts(50, 184, 4));

  @Override
  public String name() {
    return "plane-truss-" + NumberText.brief(topModulus);
  }

  @Override
  public String section() {
    return "3.1";
  }

  @Override
  public Model model() {
    return Model.builder()
        .node(1, -0.5, 0)
        .node(2, 0, HEIGHT)
        .node(3, 0.5, 0)
        .node(4, 0, HEIGHT + 1)
        .element(1, bar(1), 1, 2)
        .element(2, bar(1), 2, 3)
        .element(3, bar(topModulus), 2, 4)
        .fix(1, U1, U2)
        .fix(3, U1, U2)
        .fix(4, U1)
        .load(4, U2, -1)
        .build();
  }

  private static Element bar(double modulus) {
    return Bar.plane(1, new Elastic(modulus), Bar.Strain.ENGINEERING);
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(2, U2), new Dof(4, U2));
  }

  @Override
  public double firstIncrement() {
    return 0.05;
  }

  @Override
  public Counts published() {
    return new Counts(50, reproduced().iterations(), 0);
  }

  @Override
  public Counts reproduced() {
    return requireNonNull(SCRIPTS.get(topModulus), "the paper has no such run");
  }

  @Override
  public List<KnownPoint> criticalPoints() {
    return topModulus == 0.5
        ? List.of(
            KnownPoint.bifurcation(0.239863),
            KnownPoint.limit(LIMIT_LOAD),
            KnownPoint.bifurcation(0.368136),
            KnownPoint.limit(-LIMIT_LOAD),
            KnownPoint.bifurcation(0.270595))
        : KnownPoint.limits(LIMIT_LOAD, -LIMIT_LOAD);
  }

  /** With v the drop of the apex, λ = 2 (1 − L/L₀)(H − v)/L, and the top drops by v + λ/E₁. */
  @Override
  public List<Check> checks(Curves computed) {
    double loadError = 0;
    double dropError = 0;
    for (double[] row : computed.rows()) {
      double rise = HEIGHT + row[1];
      double length = Math.hypot(0.5, rise);
      double load = 2 * (1 - length / Math.hypot(0.5, HEIGHT)) * rise / length;
      loadError = Math.max(loadError, Math.abs(row[0] - load));
      dropError = Math.max(dropError, Math.abs(row[2] - row[1] + row[0] / topModulus));
    }
    // The paper's tolerance lets each of the two equations be off by 1e-6.
    return List.of(
        new Check("worst error of the load", loadError, 0, Check.Origin.CLOSED_FORM, 2e-6),
        new Check("worst error of the top", dropError, 0, Check.Origin.CLOSED_FORM, 2e-6));
  }
}
