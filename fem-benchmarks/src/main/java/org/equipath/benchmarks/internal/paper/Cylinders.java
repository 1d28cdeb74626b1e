package org.equipath.benchmarks.internal.paper;

import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.benchmarks.internal.compare.Traced;
import org.equipath.benchmarks.internal.paper.Example.Counts;
import org.equipath.benchmarks.internal.paper.Example.PaperRun;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;
import org.equipath.path.CriticalPoint;
import org.equipath.problem.internal.NumberText;

/** Examples 3.6 and 3.7 of the paper, in solids. The author's scripts lack these runs. */
public final class Cylinders {
  private static final int MIDDLE = CylinderBlock.MID_SURFACE;

  /** The load on the open cylinder, then how far A moves outward and B and C inward. */
  private static final double[][] INDEPENDENT = {
    {4000, 1.699, 2.209, 2.285},
    {10000, 2.166, 3.073, 3.294},
    {30000, 2.665, 4.379, 3.363},
    {40000, 2.741, 4.509, 3.279}
  };

  private Cylinders() {}

  static List<Example> all() {
    return List.of(panel(12.7), panel(6.35), pullout());
  }

  /** A quarter of a shallow cylindrical roof under a central load. The thin one snaps back. */
  private static Example panel(double thickness) {
    boolean isThick = thickness > 10;
    CylinderBlock block = new CylinderBlock(2540, thickness, 0.1, 254, 10);
    Curves sze = Curves.read("published/sze-roof-t" + thickness + ".csv").scaled(3000, -1);
    return new Example(
        "3.6",
        "hinged-panel-" + thickness,
        () -> {
          ModelBuilder panel = block.mesh(3102.75, 0.3, -1);
          for (int j = 0; j <= block.last(); j++) {
            panel.fix(block.node(block.last(), j, MIDDLE), U1, U2, U3);
          }
          return panel.build();
        },
        List.of(new Dof(block.node(0, 0, MIDDLE), U3)),
        isThick
            ? new PaperRun(500, new Counts(20, 86, 0), new Counts(20, 94, 0), 3000)
            : new PaperRun(200, new Counts(30, 134, 0), new Counts(34, 158, 0), 3000),
        (isThick ? Stream.of(2177.4, 570.2) : Stream.of(584.4, -381.8))
            .map(load -> KnownPoint.independent(CriticalPoint.Kind.LIMIT, load, 0.002))
            .toList(),
        run -> {
          double distance = sze.distanceTo(run.curves(), 1, 3000);
          run.error(
              "distance from Sze's curve", distance, Origin.PUBLISHED, isThick ? 0.025 : 0.01);
          double deflection = -run.curves().at(3000, 1);
          run.independent("deflection at 3000", deflection, isThick ? 28.91 : 38.04, 0.002);
        },
        sze);
  }

  /** An octant of an open cylinder, pulled apart by two radial forces until it snaps mildly. */
  public static Example pullout() {
    CylinderBlock block = new CylinderBlock(4.953, 0.094, Math.PI / 2, 5.175, 20);
    int last = block.last();
    Curves sze = Curves.read("published/sze-pullout-cylinder.csv").scaled(40000, 1, 1, 1);
    double[] loads = new Curves(List.of(INDEPENDENT)).loads();
    return new Example(
        "3.7",
        "pullout-cylinder",
        () -> {
          ModelBuilder cylinder = block.mesh(10.5e6, 0.3125, 1);
          for (int j = 0; j <= last; j++) {
            for (int k = 0; k < CylinderBlock.LAYERS; k++) {
              cylinder.fix(block.node(last, j, k), U3);
            }
          }
          return cylinder.build();
        },
        List.of(
            new Dof(block.node(0, 0, MIDDLE), U3),
            new Dof(block.node(last, 0, MIDDLE), U1),
            new Dof(block.node(last, last, MIDDLE), U1)),
        new PaperRun(800, new Counts(50, 275, 0), new Counts(48, 252, 2), loads),
        List.of(),
        run -> comparePullout(run, sze),
        sze.scaled(1, 1, -1, -1));
  }

  private static void comparePullout(Traced run, Curves sze) {
    Curves moved = run.curves().scaled(1, 1, -1, -1);
    for (int column = 1; column <= 3; column++) {
      char point = "ABC".charAt(column - 1);
      double distance = sze.distanceTo(moved, column, 40000);
      run.error("distance from Sze at " + point, distance, Origin.PUBLISHED, 0.02);
      for (double[] row : INDEPENDENT) {
        double value = moved.at(row[0], column);
        // A method that is given no setting but its end has no points at the lower loads.
        if (row[0] == 40000 || !Double.isNaN(value)) {
          run.independent(point + " at " + NumberText.brief(row[0]), value, row[column], 0.002);
        }
      }
    }
  }
}
