package org.equipath.benchmarks.internal.paper;

import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.benchmarks.internal.paper.Example.Counts;
import org.equipath.benchmarks.internal.paper.Example.PaperRun;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.elements.PlaneBeam;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** Examples 3.3 to 3.5 of the paper: plane beams in a row, hinged at both ends, under one force. */
final class PlaneFrames {
  private PlaneFrames() {}

  static List<Example> all() {
    return List.of(lee(), deepArch(), semicircle(false), semicircle(true));
  }

  private static Example of(
      String section,
      String name,
      Supplier<ModelBuilder> mesh,
      int loaded,
      PaperRun paperRun,
      List<KnownPoint> points) {
    Supplier<Model> model = () -> mesh.get().load(loaded, U2, -1).build();
    List<Dof> monitors = List.of(new Dof(loaded, U1), new Dof(loaded, U2));
    return Example.scripted(section, name, model, monitors, paperRun, points, run -> {});
  }

  /** A right-angle frame that snaps back, with ten elements on each member of length 120. */
  private static Example lee() {
    IntFunction<double[]> place =
        i -> new double[] {12 * Math.max(0, i - 10), 12 * Math.min(i, 10)};
    Supplier<ModelBuilder> frame = () -> mesh(20, place, PlaneBeam.of(6, 2, 720, 0.3, 1));
    PaperRun paperRun = new PaperRun(0.5, new Counts(50, 277, 0), new Counts(50, 295, 0));
    return of("3.3", "lee-frame", frame, 13, paperRun, KnownPoint.limits(1.877843, -0.9833026));
  }

  /** An arch of 215°, hinged at one end and clamped at the other, loaded at its crown. */
  private static Example deepArch() {
    // The second moment is that of the author's input file. The paper prints 1.0.
    Element beam = PlaneBeam.of(2.29, 1.00074908333333, 1e6, 0, 1);
    IntFunction<double[]> place = arch(100, 215, 60, x -> x.setScale(5, RoundingMode.HALF_UP));
    Supplier<ModelBuilder> arch = () -> mesh(60, place, beam).fix(61, Field.UR3);
    PaperRun paperRun = new PaperRun(50, new Counts(120, 843, 16), new Counts(120, 843, 16));
    return of("3.4", "arch-215", arch, 31, paperRun, KnownPoint.limits(899.508, -74.317));
  }

  /** A hinged semicircle whose path loops on and on, loaded at its crown or one node beside it. */
  private static Example semicircle(boolean isOffset) {
    // The modulus is that of the author's input file. The paper prints 0.1378.
    Element beam = PlaneBeam.of(64.52, 41.62, 1378, 0.5, 1);
    IntFunction<double[]> place = arch(127, 180, 50, x -> x.round(new MathContext(5)));
    Supplier<ModelBuilder> arch = () -> mesh(50, place, beam);
    if (isOffset) {
      PaperRun paperRun = new PaperRun(10, new Counts(600, 4185, 152), new Counts(600, 4186, 152));
      List<KnownPoint> points =
          KnownPoint.limits(
              25.83318, -37.7832, 72.06699, -85.36542, -85.30356, -98.4089, 173.4227, -224.1424,
              297.8748, -349.3788, -347.4188, -372.1511);
      return of("3.5", "semicircular-arch-offset", arch, 27, paperRun, points);
    }
    double[] bifurcations = {20.88541, -74.30883, 170.3213, -300.095, 477.5949, -693.377, 963.8383};
    double[] limits = {36.21108, -96.85811, 214.5667, -363.9685, 575.9014, -828.4729, 1154.899};
    List<KnownPoint> points = new ArrayList<>();
    for (int i = 0; i < limits.length; i++) {
      points.add(KnownPoint.bifurcation(bifurcations[i]));
      points.add(KnownPoint.limit(limits[i]));
    }
    PaperRun paperRun = new PaperRun(10, new Counts(400, 2320, 44), new Counts(400, 2320, 44));
    return of("3.5", "semicircular-arch-crown", arch, 26, paperRun, points);
  }

  /**
   * Gives the nodes of a circular arch that is symmetric about the y axis, from its −x end. The
   * paper's counts depend on how the coordinates are rounded.
   */
  private static IntFunction<double[]> arch(
      double radius, double degrees, int elements, UnaryOperator<BigDecimal> rounding) {
    return i -> {
      double angle = Math.toRadians(degrees) * (2 * i - elements) / (2 * elements);
      return DoubleStream.of(radius * Math.sin(angle), radius * Math.cos(angle))
          .map(x -> Math.abs(x) < 1e-12 * radius ? 0 : x)
          .map(x -> rounding.apply(BigDecimal.valueOf(x)).doubleValue())
          .toArray();
    };
  }

  private static ModelBuilder mesh(int elements, IntFunction<double[]> place, Element beam) {
    ModelBuilder model = Model.builder();
    for (int i = 0; i <= elements; i++) {
      model.node(i + 1, place.apply(i)[0], place.apply(i)[1]);
    }
    IntStream.rangeClosed(1, elements).forEach(i -> model.element(i, beam, i, i + 1));
    return model.fix(1, U1, U2).fix(elements + 1, U1, U2);
  }
}
