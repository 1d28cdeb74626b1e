package org.equipath.benchmarks.internal.paper;

import java.util.Arrays;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.Solid;
import org.equipath.materials.MooneyRivlin;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/**
 * A piece of a thick cylinder along y, in n × n × 2 Q2/Q1 bricks. Nodes are indexed by i around
 * from the z axis, j along and k outward.
 */
record CylinderBlock(double radius, double thickness, double angle, double length, int n) {
  static final int MID_SURFACE = 2;
  static final int LAYERS = 5;

  /** Returns the highest i and j. */
  int last() {
    return 2 * n;
  }

  int node(int i, int j, int k) {
    return 1 + k + LAYERS * (i + (last() + 1) * j);
  }

  /**
   * Returns the mesh, held by symmetry at angle 0 and length 0, under a quarter of a radial load.
   */
  ModelBuilder mesh(double youngsModulus, double poissonsRatio, double outwardLoad) {
    ModelBuilder block = Model.builder();
    for (int j = 0; j <= last(); j++) {
      for (int i = 0; i <= last(); i++) {
        for (int k = 0; k < LAYERS; k++) {
          double r = radius + thickness * (k - MID_SURFACE) / (LAYERS - 1);
          double phi = angle * i / last();
          block.node(node(i, j, k), r * Math.sin(phi), length * j / last(), r * Math.cos(phi));
        }
      }
    }
    addBricks(
        block, Solid.hybrid(Shape.HEX27, MooneyRivlin.neoHooke(youngsModulus, poissonsRatio)));
    for (int k = 0; k < LAYERS; k++) {
      for (int along = 0; along <= last(); along++) {
        block.fix(node(0, along, k), Field.U1).fix(node(along, 0, k), Field.U2);
      }
      block.load(node(0, 0, k), Field.U3, outwardLoad / 4 / LAYERS);
    }
    return block;
  }

  private void addBricks(ModelBuilder block, Element brick) {
    double[][] natural = ReferenceCell.nodes(Shape.HEX27);
    for (int id = 0; id < 2 * n * n; id++) {
      int i = 2 * (id / 2 % n) + 1;
      int j = 2 * (id / 2 / n) + 1;
      int k = 2 * (id % 2) + 1;
      int[] nodes =
          Arrays.stream(natural)
              .mapToInt(at -> node(i + (int) at[0], j + (int) at[1], k + (int) at[2]))
              .toArray();
      block.element(id + 1, brick, nodes);
    }
  }
}
