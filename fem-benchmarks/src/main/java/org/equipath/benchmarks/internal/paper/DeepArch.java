package org.equipath.benchmarks.internal.paper;

import java.math.RoundingMode;
import java.util.List;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.elements.PlaneBeam;
import org.equipath.model.Dof;
import org.equipath.model.Model;

/** An arch of 215°, hinged at one end and clamped at the other, loaded at its crown. */
record DeepArch(int elements) implements Example {
  /** The value in the author's input file. The paper prints 1.0. */
  private static final double SECOND_MOMENT = 1.00074908333333;

  @Override
  public String name() {
    return "arch-215";
  }

  @Override
  public String section() {
    return "3.4";
  }

  @Override
  public Model model() {
    Element beam = PlaneBeam.of(2.29, SECOND_MOMENT, 1e6, 0, 1);
    return Arch.of(100, 215, elements, beam, x -> x.setScale(5, RoundingMode.HALF_UP))
        .fix(elements + 1, Field.UR3)
        .load(crown(), Field.U2, -1)
        .build();
  }

  private int crown() {
    return elements / 2 + 1;
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(crown(), Field.U1), new Dof(crown(), Field.U2));
  }

  @Override
  public double firstIncrement() {
    return 50;
  }

  @Override
  public Counts published() {
    return new Counts(120, 843, 16);
  }

  @Override
  public Counts reproduced() {
    return published();
  }

  @Override
  public List<KnownPoint> criticalPoints() {
    return KnownPoint.limits(899.508, -74.317);
  }
}
