package org.equipath.elements;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** One element on its reference cell, which is moved to x > 0 so that it can be a ring. */
record Specimen(Element element, double[] coordinates) {
  /** The middle of a line, a quadrilateral or a brick is at this x. They are 2 long. */
  static final double MIDDLE = 3;

  static Specimen of(Element element) {
    double[] coordinates =
        Arrays.stream(ReferenceCell.nodes(element.shape()))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    Arrays.setAll(coordinates, k -> coordinates[k] + (k % 3 == 0 ? MIDDLE : 0));
    element.checkGeometry(coordinates);
    return new Specimen(element, coordinates);
  }

  /** Returns the DOFs from functions of x, y and z. A field that has none is zero. */
  double[] values(Map<Field, ToDoubleFunction<double[]>> functions) {
    return IntStream.range(0, element.shape().nodeCount())
        .boxed()
        .flatMapToDouble(
            a ->
                element.fields(a).stream()
                    .mapToDouble(
                        field ->
                            functions
                                .getOrDefault(field, x -> 0)
                                .applyAsDouble(Arrays.copyOfRange(coordinates, 3 * a, 3 * a + 3))))
        .toArray();
  }

  ElementInput input(double[] values) {
    return new ElementInput(coordinates, values, new double[element.historySize()]);
  }

  /** Returns the input with a uniform temperature, which was 0 at the start. */
  ElementInput heated(double[] values, double temperature) {
    double[] nodal =
        IntStream.range(0, coordinates.length)
            .mapToDouble(k -> k % 3 == 0 ? temperature : 0)
            .toArray();
    return new ElementInput(
        coordinates, values, new double[element.historySize()], nodal, new double[nodal.length]);
  }

  ElementOutput evaluate(ElementInput in) {
    ElementOutput out = new ElementOutput(element);
    element.evaluate(in, out);
    return out;
  }

  /** Returns the work of the internal forces at some values of the DOFs, on a change of them. */
  double work(double[] values, double[] change) {
    return Vectors.dot(evaluate(input(values)).forces(), change);
  }

  Map<String, double[][]> results(double[] values) {
    return element.results(input(values), new ElementOutput(element));
  }

  RealMatrix stiffness() {
    return symmetric(evaluate(input(new double[element.dofCount()])).tangent());
  }

  static RealMatrix symmetric(double[][] lower) {
    RealMatrix whole = MatrixUtils.createRealMatrix(lower);
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j < i; j++) {
        whole.setEntry(j, i, lower[i][j]);
      }
    }
    return whole;
  }
}
