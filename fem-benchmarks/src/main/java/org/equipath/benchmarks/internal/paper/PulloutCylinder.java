package org.equipath.benchmarks.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.internal.NumberText;

/** An octant of an open cylinder, pulled apart by two radial forces until it snaps mildly. */
public record PulloutCylinder(int elementsPerSide) implements Example {
  private static final double FINAL_LOAD = 40000;

  /** The load, then how far A moves outward and B and C inward. */
  private static final double[][] INDEPENDENT = {
    {4000, 1.699, 2.209, 2.285},
    {10000, 2.166, 3.073, 3.294},
    {30000, 2.665, 4.379, 3.363},
    {FINAL_LOAD, 2.741, 4.509, 3.279}
  };

  @Override
  public String name() {
    return "pullout-cylinder";
  }

  @Override
  public String section() {
    return "3.7";
  }

  private CylinderBlock block() {
    return new CylinderBlock(4.953, 0.094, Math.PI / 2, 5.175, elementsPerSide);
  }

  @Override
  public Model model() {
    CylinderBlock block = block();
    ModelBuilder cylinder = block.mesh(10.5e6, 0.3125, 1);
    for (int j = 0; j <= block.last(); j++) {
      for (int k = 0; k < CylinderBlock.LAYERS; k++) {
        cylinder.fix(block.node(block.last(), j, k), Field.U3);
      }
    }
    return cylinder.build();
  }

  @Override
  public List<Dof> monitors() {
    CylinderBlock block = block();
    int middle = CylinderBlock.MID_SURFACE;
    return List.of(
        new Dof(block.node(0, 0, middle), Field.U3),
        new Dof(block.node(block.last(), 0, middle), Field.U1),
        new Dof(block.node(block.last(), block.last(), middle), Field.U1));
  }

  @Override
  public double firstIncrement() {
    return 800;
  }

  @Override
  public Counts published() {
    return new Counts(50, 275, 0);
  }

  @Override
  public Counts reproduced() {
    return new Counts(48, 252, 2);
  }

  @Override
  public OptionalDouble finalLoad() {
    return OptionalDouble.of(FINAL_LOAD);
  }

  @Override
  public double[] sampledLoads() {
    return Arrays.stream(INDEPENDENT).mapToDouble(row -> row[0]).toArray();
  }

  @Override
  public List<KnownPoint> criticalPoints() {
    return List.of();
  }

  @Override
  public List<Check> checks(Curves computed) {
    Curves moved = computed.scaled(1, 1, -1, -1);
    Curves sze = reference().scaled(1, 1, -1, -1);
    List<Check> checks = new ArrayList<>();
    for (int column = 1; column <= 3; column++) {
      char point = "ABC".charAt(column - 1);
      checks.add(
          new Check(
              "distance from Sze at " + point,
              sze.distanceTo(moved, column, FINAL_LOAD),
              0,
              Check.Origin.PUBLISHED,
              0.02));
      for (double[] row : INDEPENDENT) {
        double value = moved.at(row[0], column);
        // A method that is given no setting but its end has no points at the lower loads.
        if (row[0] == FINAL_LOAD || !Double.isNaN(value)) {
          checks.add(
              new Check(
                  point + " at " + NumberText.brief(row[0]),
                  value,
                  row[column],
                  Check.Origin.INDEPENDENT,
                  0.002 * row[column]));
        }
      }
    }
    return checks;
  }

  @Override
  public Curves reference() {
    return Curves.read("published/sze-pullout-cylinder.csv").scaled(FINAL_LOAD, 1, -1, -1);
  }
}
