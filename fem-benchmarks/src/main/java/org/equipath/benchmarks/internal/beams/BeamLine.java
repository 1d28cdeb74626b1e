package org.equipath.benchmarks.internal.beams;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** Beams along a curve over s from 0 to 1, numbered from node 1. */
public record BeamLine(Shape shape, int elements) {
  String suffix() {
    return "-b3" + (shape.nodeCount() - 1);
  }

  public int tip() {
    return 1 + elements * (shape.nodeCount() - 1);
  }

  public ModelBuilder mesh(DoubleFunction<double[]> curve, Element beam) {
    ModelBuilder model = Model.builder();
    for (int node = 1; node <= tip(); node++) {
      double[] x = curve.apply((node - 1.0) / (tip() - 1));
      model.node(node, x[0], x[1], x[2]);
    }
    for (int i = 0; i < elements; i++) {
      int first = 1 + i * (shape.nodeCount() - 1);
      model.element(i + 1, beam, IntStream.range(first, first + shape.nodeCount()).toArray());
    }
    return model;
  }

  /** Returns the mesh, clamped at node 1. */
  public ModelBuilder cantilever(DoubleFunction<double[]> curve, Element beam) {
    return mesh(curve, beam).fix(1, Field.STANDARD.toArray(Field[]::new));
  }
}
