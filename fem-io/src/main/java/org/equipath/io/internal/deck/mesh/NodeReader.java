package org.equipath.io.internal.deck.mesh;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.DoubleFunction;
import org.equipath.element.internal.Rotation;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.problem.internal.Vectors;

/** Reads *NODE, *NGEN and *NFILL within one scope. */
record NodeReader(DeckMesh mesh, String scope) {
  void read(Block block) {
    IntArrayList made = new IntArrayList();
    for (DataLine line : block.lines()) {
      switch (block.keyword) {
        case "NODE" -> made.add(node(block, line));
        case "NGEN" -> generate(block, line, made);
        default -> fill(block, line, made);
      }
    }
    if (block.has("NSET")) {
      mesh.nodes.addToSet(scope, block.required("NSET"), block, made::toArray);
    }
  }

  private int node(Block block, DataLine line) {
    double[] x = line.atMost(4, "node, x, y, z").vector(1);
    if (block.choice("SYSTEM", "R").equals("C")) {
      double angle = Math.toRadians(x[1]);
      x = new double[] {x[0] * Math.cos(angle), x[0] * Math.sin(angle), x[2]};
    }
    return mesh.addNode(scope, line.integer(0, "the node number"), x, line.place());
  }

  private double[] at(int number, DataLine line) {
    return mesh.coordinates(mesh.nodes.get(scope, number, line.place()));
  }

  private void generate(Block block, DataLine line, IntArrayList made) {
    int first =
        line.atMost(10, "first node, last node, increment, extra node, extra point, normal")
            .integer(0, "the first node");
    int last = line.integer(1, "the last node");
    int increment = line.integerOr(1, 2, "the increment");
    long span = (long) last - first;
    if (increment == 0 || span % increment != 0 || span / increment < 1) {
      throw line.error(
          "steps of " + increment + " do not lead from node " + first + " to node " + last);
    }
    long intervals = span / increment;
    mesh.nodes.reserve((double) intervals, line.place());
    DoubleFunction<double[]> curve =
        curve(block.choice("LINE", "L"), at(first, line), at(last, line), line);
    made.add(mesh.nodes.find(scope, first), mesh.nodes.find(scope, last));
    for (long i = 1; i < intervals; i++) {
      made.add(
          mesh.addNode(
              scope, first + i * increment, curve.apply((double) i / intervals), line.place()));
    }
  }

  private DoubleFunction<double[]> curve(String kind, double[] start, double[] end, DataLine line) {
    double[] chord = Vectors.minus(end, start);
    if (kind.equals("L")) {
      return t -> Vectors.plus(start, t, chord);
    }
    int extraNode = line.integerOr(0, 3, "the extra node");
    double[] extra = extraNode != 0 ? at(extraNode, line) : line.vector(4);
    if (kind.equals("P")) {
      double[] bulge = Vectors.minus(extra, Vectors.plus(start, 0.5, chord));
      return t -> Vectors.plus(Vectors.plus(start, t, chord), 4 * t * (1 - t), bulge);
    }
    return arc(extra, Vectors.minus(start, extra), Vectors.minus(end, extra), line);
  }

  private static DoubleFunction<double[]> arc(
      double[] centre, double[] from, double[] to, DataLine line) {
    double radius = Vectors.norm(from);
    double growth = Vectors.norm(to) / radius - 1;
    if (!(Math.abs(growth) < 1e-3)) {
      throw line.error("the ends of the arc are not equally far from its centre");
    }
    double[] given = line.vector(7);
    double[] normal = Vectors.norm(given) > 0 ? given : Rotation.cross(from, to);
    double[] side = Rotation.cross(normal, from);
    if (!(Vectors.norm(side) > (Vectors.norm(given) > 0 ? 0 : 1e-9 * Math.pow(radius, 3)))) {
      throw line.error("an arc of 180 degrees needs the normal of its plane in fields 8 to 10");
    }
    double[] across = Vectors.scaled(radius / Vectors.norm(side), side);
    double angle = Math.atan2(Vectors.dot(across, to), Vectors.dot(from, to));
    double sweep = angle > 1e-9 ? angle : angle + 2 * Math.PI;
    return t ->
        Vectors.plus(
            centre,
            1 + t * growth,
            Vectors.plus(Vectors.scaled(Math.cos(t * sweep), from), Math.sin(t * sweep), across));
  }

  private void fill(Block block, DataLine line, IntArrayList made) {
    line.atMost(4, "first set, second set, intervals, increment");
    int[] first = mesh.nodes.resolve(scope, line.text(0), line.place(), block.order);
    int[] second = mesh.nodes.resolve(scope, line.text(1), line.place(), block.order);
    int intervals = line.integer(2, "the number of intervals", 1, Integer.MAX_VALUE);
    long increment = line.integerOr(1, 3, "the increment");
    int pairs = Math.min(first.length, second.length);
    mesh.nodes.reserve((double) intervals * Math.max(1, pairs), line.place());
    double[] reached = distances(block, intervals);
    for (int pair = 0; pair < pairs; pair++) {
      double[] start = mesh.coordinates(first[pair]);
      double[] chord = Vectors.minus(mesh.coordinates(second[pair]), start);
      made.add(first[pair], second[pair]);
      for (int i = 1; i < intervals; i++) {
        long number = mesh.nodes.number(first[pair]) + i * increment;
        made.add(
            mesh.addNode(
                scope,
                number,
                Vectors.plus(start, reached[i] / reached[intervals], chord),
                line.place()));
      }
    }
  }

  /** Each interval, or with TWO STEP each pair, is 1/BIAS times as long as the one before. */
  private static double[] distances(Block block, int intervals) {
    double bias = block.has("BIAS") ? block.value("BIAS").number(0, "BIAS") : 1;
    if (bias <= 0) {
      throw block.error("BIAS must be positive");
    }
    double[] reached = new double[intervals + 1];
    for (int i = 0; i < intervals; i++) {
      int power = block.has("TWOSTEP") ? i / 2 : i;
      reached[i + 1] = reached[i] + Math.pow(bias, -power);
    }
    return reached;
  }
}
