package org.equipath.benchmarks.internal.diagrams;

import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.elements.Bar;
import org.equipath.elements.PlaneBeam;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** Symmetric structures with many branches. */
public final class Structures {
  private Structures() {}

  /** A pinned column of length 1 along x, whose load factor counts Euler loads. */
  public static Model elastica(int elements) {
    ModelBuilder column = Model.builder();
    Element beam = new PlaneBeam(1e7, 1e7, 1);
    IntStream.rangeClosed(0, elements).forEach(i -> column.node(i + 1, (double) i / elements, 0));
    IntStream.rangeClosed(1, elements).forEach(i -> column.element(i, beam, i, i + 1));
    return column
        .fix(1, Field.U1, Field.U2)
        .fix(elements + 1, Field.U2)
        .load(elements + 1, Field.U1, -Math.PI * Math.PI)
        .build();
  }

  /**
   * The dome of 24 bars, with the load factor 1e4 P/EA on each ring node and half of it on the
   * crown.
   *
   * @param place takes the coordinates elsewhere, by a linear map
   * @param number renumbers the nodes from 1 to 13, of which 1 is the crown
   */
  public static Model starDome(UnaryOperator<double[]> place, IntUnaryOperator number) {
    ModelBuilder dome = Model.builder();
    IntStream.rangeClosed(1, 13)
        .boxed()
        .sorted(Comparator.comparingInt(number::applyAsInt))
        .forEach(
            node -> {
              double radius = node == 1 ? 0 : node < 8 ? 25 : 50;
              double angle = Math.PI / 3 * (node < 8 ? node - 2 : node - 7.5);
              double[] x =
                  place.apply(
                      new double[] {
                        radius * Math.cos(angle),
                        radius * Math.sin(angle),
                        node == 1 ? 8.216 : node < 8 ? 6.216 : 0
                      });
              dome.node(number.applyAsInt(node), x[0], x[1], x[2]);
            });
    Element bar = Bar.space(1, new Elastic(1e4), Bar.Strain.ENGINEERING);
    double[] down = Geometry.unit(place.apply(new double[] {0, 0, -1}));
    for (int k = 0; k < 6; k++) {
      int ring = number.applyAsInt(2 + k);
      int[] others = {1, 2 + (k + 1) % 6, 8 + k, 8 + (k + 5) % 6};
      for (int j = 0; j < 4; j++) {
        dome.element(4 * k + j + 1, bar, ring, number.applyAsInt(others[j]));
      }
      dome.fix(number.applyAsInt(8 + k), Field.U1, Field.U2, Field.U3);
    }
    for (int k = 0; k < 21; k++) {
      dome.load(
          number.applyAsInt(1 + k / 3), Field.STANDARD.get(k % 3), (k < 3 ? 0.5 : 1) * down[k % 3]);
    }
    return dome.build();
  }

  /**
   * A stiff bar of length 1 that leans by an angle. A long level bar is its spring, of stiffness 1.
   */
  static Model leaningBar(double lean) {
    double far = 1e4;
    return Model.builder()
        .node(1, 0, 0)
        .node(2, Math.sin(lean), Math.cos(lean))
        .node(3, -far, Math.cos(lean))
        .element(1, Bar.plane(1e6, new Elastic(1), Bar.Strain.ENGINEERING), 1, 2)
        .element(2, Bar.plane(far, new Elastic(1), Bar.Strain.ENGINEERING), 3, 2)
        .fix(1, Field.U1, Field.U2)
        .fix(3, Field.U1, Field.U2)
        .load(2, Field.U2, -1)
        .build();
  }

  /**
   * A sine arch of length 1 under a sine load. Its rise counts radii of gyration, and its load
   * factor is q L⁴ / π⁴ EI r.
   */
  static Model arch(double rise) {
    int n = 40;
    double r = 1e-3;
    ModelBuilder arch = Model.builder();
    Element beam = new PlaneBeam(1 / (r * r), 1 / (r * r), 1);
    IntStream.rangeClosed(0, n)
        .forEach(i -> arch.node(i + 1, (double) i / n, rise * r * Math.sin(Math.PI * i / n)));
    IntStream.rangeClosed(1, n)
        .forEach(
            i ->
                arch.element(i, beam, i, i + 1)
                    .load(
                        i,
                        Field.U2,
                        -Math.pow(Math.PI, 4) * r * Math.sin(Math.PI * (i - 1) / n) / n));
    return arch.fix(1, Field.U1, Field.U2).fix(n + 1, Field.U1, Field.U2).build();
  }
}
