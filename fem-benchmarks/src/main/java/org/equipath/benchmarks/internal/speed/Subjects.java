package org.equipath.benchmarks.internal.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.Bar;
import org.equipath.elements.Solid;
import org.equipath.materials.Elastic;
import org.equipath.materials.StVenantKirchhoff;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.Evaluation;

/** The models whose speed is measured. */
final class Subjects {
  private Subjects() {}

  static Evaluation linearized(Model model) {
    Evaluation evaluation = new Evaluation(model);
    evaluate(model, evaluation, true);
    return evaluation;
  }

  static void evaluate(Model model, Evaluation evaluation, boolean withTangent) {
    evaluation.reset(withTangent);
    model.evaluate(model.start(), model.start().unknowns(), 0, evaluation);
  }

  /** Returns a cube of bricks with this many nodes along each edge, clamped on one face. */
  static Model block(int side) {
    ModelBuilder cube = Model.builder();
    Element brick = Solid.of(Shape.HEX8, new StVenantKirchhoff(1, 0.3));
    int layer = side * side;
    for (int n = 0; n < side * layer; n++) {
      int[] at = {n % side, n / side % side, n / layer};
      cube.node(n, at[0], at[1], at[2]);
      if (at[2] == 0) {
        cube.fix(n, Field.U1, Field.U2, Field.U3);
      } else if (at[0] > 0 && at[1] > 0) {
        int[] top = {n - side - 1, n - side, n, n - 1};
        cube.element(
            n, brick, IntStream.range(0, 8).map(k -> top[k % 4] - (k < 4 ? layer : 0)).toArray());
      }
    }
    return cube.build();
  }

  /** Returns a shallow dome of a double-layer grid, with about 8 n² bars. */
  static Model lattice(int n) {
    ModelBuilder grid = Model.builder();
    Element bar = Bar.space(1, new Elastic(1e4), Bar.Strain.GREEN_LAGRANGE);
    int row = n + 1;
    int lower = row * row;
    List<int[]> bars = new ArrayList<>();
    for (int k = 0; k < lower; k++) {
      int i = k % row;
      int j = k / row;
      grid.node(k, i, j, rise(i, j, n)).load(k, Field.U3, -1);
      if (i % n == 0 || j % n == 0) {
        grid.fix(k, Field.U1, Field.U2, Field.U3);
      }
      if (i < n && j < n) {
        int below = lower + k;
        grid.node(below, i + 0.5, j + 0.5, rise(i + 0.5, j + 0.5, n) - 0.7);
        bars.addAll(List.of(new int[] {k, k + 1}, new int[] {k, k + row}));
        IntStream.of(k, k + 1, k + row, k + row + 1)
            .forEach(top -> bars.add(new int[] {below, top}));
        IntStream.of(i > 0 ? 1 : 0, j > 0 ? row : 0)
            .filter(back -> back > 0)
            .forEach(back -> bars.add(new int[] {below, below - back}));
      }
    }
    for (int id = 0; id < bars.size(); id++) {
      grid.element(id, bar, bars.get(id));
    }
    return grid.build();
  }

  private static double rise(double x, double y, int n) {
    return 0.3 * (x * (n - x) + y * (n - y)) / n;
  }
}
