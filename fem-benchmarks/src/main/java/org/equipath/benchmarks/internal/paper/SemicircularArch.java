package org.equipath.benchmarks.internal.paper;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.elements.PlaneBeam;
import org.equipath.model.Dof;
import org.equipath.model.Model;

/** A hinged semicircle whose path loops on and on, loaded at its crown or one node beside it. */
record SemicircularArch(int elements, boolean isOffset) implements Example {
  /** The value in the author's input file. The paper prints 0.1378. */
  private static final double MODULUS = 1378;

  @Override
  public String name() {
    return "semicircular-arch-" + (isOffset ? "offset" : "crown");
  }

  @Override
  public String section() {
    return "3.5";
  }

  @Override
  public Model model() {
    Element beam = PlaneBeam.of(64.52, 41.62, MODULUS, 0.5, 1);
    return Arch.of(127, 180, elements, beam, x -> x.round(new MathContext(5)))
        .load(loadedNode(), Field.U2, -1)
        .build();
  }

  private int loadedNode() {
    return elements / 2 + (isOffset ? 2 : 1);
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(loadedNode(), Field.U1), new Dof(loadedNode(), Field.U2));
  }

  @Override
  public double firstIncrement() {
    return 10;
  }

  @Override
  public Counts published() {
    return isOffset ? new Counts(600, 4185, 152) : new Counts(400, 2320, 44);
  }

  @Override
  public Counts reproduced() {
    return isOffset ? new Counts(600, 4186, 152) : published();
  }

  @Override
  public List<KnownPoint> criticalPoints() {
    if (isOffset) {
      return KnownPoint.limits(
          25.83318, -37.7832, 72.06699, -85.36542, -85.30356, -98.4089, 173.4227, -224.1424,
          297.8748, -349.3788, -347.4188, -372.1511);
    }
    double[] bifurcations = {20.88541, -74.30883, 170.3213, -300.095, 477.5949, -693.377, 963.8383};
    double[] limits = {36.21108, -96.85811, 214.5667, -363.9685, 575.9014, -828.4729, 1154.899};
    List<KnownPoint> points = new ArrayList<>();
    for (int i = 0; i < limits.length; i++) {
      points.add(KnownPoint.bifurcation(bifurcations[i]));
      points.add(KnownPoint.limit(limits[i]));
    }
    return points;
  }
}
