package org.equipath.element.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;

/** An element that is built around another, and by default has its nodes, fields and history. */
public interface ElementWrapper extends Element {
  Element element();

  @Override
  default Shape shape() {
    return element().shape();
  }

  @Override
  default List<Field> fields(int node) {
    return element().fields(node);
  }

  @Override
  default int historySize() {
    return element().historySize();
  }

  @Override
  default IntStream plasticStrainIndices() {
    return element().plasticStrainIndices();
  }

  @Override
  default boolean isSymmetric() {
    return element().isSymmetric();
  }

  @Override
  default void checkGeometry(double[] coordinates) {
    element().checkGeometry(coordinates);
  }
}
