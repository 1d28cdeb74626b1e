package org.equipath.benchmarks.internal.shells;

import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Referenced;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;

/** The benchmarks of shells by Sze, Liu and Lo (2004). */
public final class Shells {
  /** The published curves, up to their final load, with the name of the place of each monitor. */
  private record Published(Curves curves, double finalLoad, double tolerance, String... places) {}

  private Shells() {}

  public static List<Trial> all() {
    List<Trial> all = new ArrayList<>();
    for (Shape shape : List.of(Shape.QUAD4, Shape.TRIANGLE3, Shape.QUAD8, Shape.TRIANGLE6)) {
      int n = shape.nodeCount() > 4 ? 8 : 16;
      all.addAll(List.of(roof(shape, 12.7, n), roof(shape, 6.35, n)));
      all.add(hemisphere(shape, shape == Shape.QUAD4 ? 24 : 2 * n));
    }
    all.addAll(List.of(pullout(), rolledStrip(), slitPlate()));
    return all;
  }

  private static Trial trial(
      String name, Supplier<ModelBuilder> mesh, Published sze, Dof... monitors) {
    return Trial.of(
            "shells",
            name,
            () -> mesh.get().build(),
            List.of(monitors),
            Trial.End.atLoad(sze.finalLoad),
            run -> run.distances(sze.curves, sze.finalLoad, sze.tolerance, sze.places))
        .showing(sze.curves, Referenced.SZE);
  }

  /** The hinged roof of the paper's example 3.6, with n elements along each side. */
  public static Trial roof(Shape shape, double thickness, int n) {
    ShellGrid grid = new ShellGrid(shape, n, n);
    Supplier<ModelBuilder> mesh =
        () -> {
          ModelBuilder roof =
              grid.mesh(ShellGrid.cylinder(2540, 0.1, 254), thickness, 3102.75, 0.3);
          ShellGrid.mirror(roof, grid.atS(0), 0);
          ShellGrid.mirror(roof, grid.atT(0), 1);
          grid.atS(1).forEach(node -> roof.fix(node, U1, U2, U3));
          return roof.load(1, U3, -0.25);
        };
    Curves curves = Curves.read("published/sze-roof-t" + thickness + ".csv").scaled(3000, -1);
    Published sze = new Published(curves, 3000, thickness > 10 ? 0.025 : 0.015, "C");
    return trial("roof-" + thickness + grid.suffix(), mesh, sze, new Dof(1, U3));
  }

  /** A quarter of a hemisphere with an 18° hole, pulled out at A and pushed in at B. */
  private static Trial hemisphere(Shape shape, int n) {
    ShellGrid grid = new ShellGrid(shape, n, n);
    int b = grid.node(1, 0);
    Supplier<ModelBuilder> mesh =
        () -> {
          ModelBuilder shell = grid.mesh(Shells::onHemisphere, 0.04, 6.825e7, 0.3);
          ShellGrid.mirror(shell, grid.atS(0), 1);
          ShellGrid.mirror(shell, grid.atS(1), 0);
          return shell.fix(1, U3).load(1, U1, 0.5).load(b, U2, -0.5);
        };
    Curves curves = Curves.read("published/sze-hemisphere-18deg.csv").scaled(400, 1, -1);
    Published sze = new Published(curves, 400, 0.015, "A", "B");
    return trial("hemisphere" + grid.suffix(), mesh, sze, new Dof(1, U1), new Dof(b, U2));
  }

  /** Takes a longitude and a latitude, each from 0 to 1. */
  private static double[] onHemisphere(double s, double t) {
    double latitude = Math.toRadians(72) * t;
    return new double[] {
      10 * Math.cos(latitude) * Math.cos(s * Math.PI / 2),
      10 * Math.cos(latitude) * Math.sin(s * Math.PI / 2),
      10 * Math.sin(latitude)
    };
  }

  /** The open cylinder of the paper's example 3.7. */
  private static Trial pullout() {
    ShellGrid grid = new ShellGrid(Shape.QUAD4, 24, 24);
    ShellGrid.Surface octant = ShellGrid.cylinder(4.953, Math.PI / 2, 5.175);
    Supplier<ModelBuilder> mesh =
        () -> {
          ModelBuilder cylinder = grid.mesh(octant, 0.094, 10.5e6, 0.3125);
          ShellGrid.mirror(cylinder, grid.atS(0), 0);
          ShellGrid.mirror(cylinder, grid.atT(0), 1);
          ShellGrid.mirror(cylinder, grid.atS(1), 2);
          return cylinder.load(1, U3, 0.25);
        };
    Curves curves = Curves.read("published/sze-pullout-cylinder.csv").scaled(40000, 1, -1, -1);
    Dof[] places = {new Dof(1, U3), new Dof(grid.node(1, 0), U1), new Dof(grid.node(1, 1), U1)};
    return trial("pullout-s4", mesh, new Published(curves, 40000, 0.015, "A", "B", "C"), places);
  }

  /** A clamped strip that an end moment rolls into a full circle. */
  private static Trial rolledStrip() {
    ShellGrid grid = new ShellGrid(Shape.QUAD4, 16, 1);
    Supplier<ModelBuilder> mesh =
        () -> {
          ModelBuilder strip = grid.mesh((s, t) -> new double[] {12 * s, t, 0}, 0.1, 1.2e6, 0);
          ShellGrid.clamp(strip, grid.atS(0));
          grid.loadEnd(strip, Field.UR2, -50 * Math.PI / 3);
          return strip;
        };
    Curves curves = Curves.read("published/sze-cantilever-end-moment.csv").scaled(1, -1, 1);
    Dof[] tip = {new Dof(grid.node(1, 0), U1), new Dof(grid.node(1, 0), U3)};
    return trial("cantilever-end-moment-s4", mesh, new Published(curves, 1, 0.015, "U", "W"), tip);
  }

  /** A flat ring, cut along a radius. One lip is clamped, and the other is lifted. */
  private static Trial slitPlate() {
    ShellGrid grid = new ShellGrid(Shape.QUAD4, 48, 6);
    ShellGrid.Surface annulus =
        (s, t) ->
            new double[] {
              (6 + 4 * t) * Math.cos(2 * Math.PI * s), (6 + 4 * t) * Math.sin(2 * Math.PI * s), 0
            };
    Supplier<ModelBuilder> mesh =
        () -> {
          ModelBuilder ring = grid.mesh(annulus, 0.03, 21e6, 0);
          ShellGrid.clamp(ring, grid.atS(0));
          grid.loadEnd(ring, U3, 0.8 * 4);
          return ring;
        };
    Curves curves = Curves.read("published/sze-slit-annular-plate.csv");
    Dof[] lip = {new Dof(grid.node(1, 0), U3), new Dof(grid.node(1, 1), U3)};
    return trial("slit-annular-plate-s4", mesh, new Published(curves, 1, 0.015, "A", "B"), lip);
  }
}
