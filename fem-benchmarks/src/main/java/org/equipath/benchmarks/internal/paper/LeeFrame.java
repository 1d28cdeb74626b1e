package org.equipath.benchmarks.internal.paper;

import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.List;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.element.Element;
import org.equipath.elements.PlaneBeam;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** A right-angle frame that snaps back. The elements of each member are a multiple of five. */
record LeeFrame(int elementsPerMember) implements Example {
  private static final double MEMBER = 120;

  @Override
  public String name() {
    return "lee-frame";
  }

  @Override
  public String section() {
    return "3.3";
  }

  @Override
  public Model model() {
    int n = elementsPerMember;
    ModelBuilder frame = Model.builder();
    for (int i = 0; i <= 2 * n; i++) {
      frame.node(i + 1, MEMBER * Math.max(0, i - n) / n, MEMBER * Math.min(i, n) / n);
    }
    Element beam = PlaneBeam.of(6, 2, 720, 0.3, 1);
    for (int i = 1; i <= 2 * n; i++) {
      frame.element(i, beam, i, i + 1);
    }
    return frame.fix(1, U1, U2).fix(2 * n + 1, U1, U2).load(loadedNode(), U2, -1).build();
  }

  private int loadedNode() {
    return 1 + 6 * elementsPerMember / 5;
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(loadedNode(), U1), new Dof(loadedNode(), U2));
  }

  @Override
  public double firstIncrement() {
    return 0.5;
  }

  @Override
  public Counts published() {
    return new Counts(50, 277, 0);
  }

  @Override
  public Counts reproduced() {
    return new Counts(50, 295, 0);
  }

  @Override
  public List<KnownPoint> criticalPoints() {
    return KnownPoint.limits(1.877843, -0.9833026);
  }
}
