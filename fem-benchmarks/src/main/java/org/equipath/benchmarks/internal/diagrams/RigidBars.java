package org.equipath.benchmarks.internal.diagrams;

import java.util.List;
import java.util.stream.IntStream;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.hipparchus.analysis.differentiation.Gradient;

/** The classical models of stability, each with a critical load of 1. */
public final class RigidBars {
  private RigidBars() {}

  /** A bar with a level spring at its top, free of stress at the lean ε. */
  public static Problem symmetric(double lean) {
    return Equations.of(
        (u, load) ->
            List.of(
                u[0].sin()
                    .subtract(Math.sin(lean))
                    .multiply(u[0].cos())
                    .subtract(load.multiply(u[0].sin()))),
        0,
        lean);
  }

  /** A bar with a spring from its top to the ground. */
  public static Problem asymmetric(double lean) {
    return Equations.of(
        (u, load) ->
            List.of(
                u[0].sin()
                    .add(1)
                    .reciprocal()
                    .multiply(1 + Math.sin(lean))
                    .sqrt()
                    .negate()
                    .add(1)
                    .multiply(u[0].cos())
                    .multiply(2)
                    .subtract(load.multiply(u[0].sin()))),
        0,
        lean);
  }

  /** Augusti's bar in space, whose second spring is so many times as stiff as the first. */
  public static Problem augusti(double ratio, double lean) {
    return Equations.of(
        (u, load) -> {
          Gradient height = u[0].sin().square().add(u[1].sin().square()).negate().add(1).sqrt();
          return IntStream.range(0, 2)
              .mapToObj(
                  i ->
                      u[i].subtract(lean)
                          .multiply(i == 0 ? 1 : ratio)
                          .subtract(load.multiply(u[i].sin()).multiply(u[i].cos()).divide(height)))
              .toList();
        },
        0,
        lean,
        lean);
  }

  /** The first two sine terms of a shallow arch, with its rise over the radius of gyration. */
  public static Problem arch(double rise) {
    return Equations.of(
        (u, load) -> {
          Gradient height = u[0].negate().add(rise);
          Gradient thrust =
              height.square().add(u[1].square().multiply(4)).negate().add(rise * rise).divide(4);
          return List.of(
              u[0].add(height.multiply(thrust)).subtract(load),
              u[1].multiply(thrust.multiply(-4).add(16)));
        },
        0,
        0,
        0);
  }
}
