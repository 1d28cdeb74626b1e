package org.equipath.benchmarks.internal.paper;

import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import java.util.ArrayList;
import java.util.List;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** Twelve bars whose three free nodes snap in turn, through eight limit points. */
record SpaceTruss() implements Example {
  @Override
  public String name() {
    return "space-truss";
  }

  @Override
  public String section() {
    return "3.2";
  }

  @Override
  public Model model() {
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

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(4, U1), new Dof(4, U3));
  }

  @Override
  public double firstIncrement() {
    return 0.025;
  }

  @Override
  public Counts published() {
    return new Counts(100, 344, 0);
  }

  @Override
  public Counts reproduced() {
    return published();
  }

  @Override
  public List<KnownPoint> criticalPoints() {
    List<KnownPoint> points = new ArrayList<>(List.of(KnownPoint.bifurcation(0.0582353)));
    points.addAll(KnownPoint.limits(0.05914566, -0.04388347, 0.07101924, -0.08253119));
    points.addAll(KnownPoint.limits(0.08253119, -0.07101924, 0.04388347, -0.05914566));
    return points;
  }
}
