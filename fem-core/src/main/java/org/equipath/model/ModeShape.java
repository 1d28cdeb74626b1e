package org.equipath.model;

import java.util.Arrays;
import java.util.List;
import org.equipath.element.Field;

/** A mode as nodal values. Its largest translation is +1; without any, its largest value is. */
public final class ModeShape {
  /** Translations below this share of a rotation times the model's size are rounding errors. */
  private static final double NO_TRANSLATION = 1e-9;

  /** Values that differ by less than this share are equal up to the accuracy of a mode. */
  private static final double EQUAL = 1e-6;

  private final Model model;
  private final double[] values;

  ModeShape(Model model, double[] unscaled) {
    this.model = model;
    double translation = largest(model, unscaled, Field.STANDARD.subList(0, 3));
    double any = largest(model, unscaled, Field.STANDARD);
    double unit =
        Math.abs(translation) > NO_TRANSLATION * Math.abs(any) * model.lengthScale()
            ? translation
            : any;
    values = Arrays.stream(unscaled).map(value -> value / unit).toArray();
  }

  /** Returns the largest value of some fields. Of equally large ones, the first gives the sign. */
  private static double largest(Model model, double[] values, List<Field> fields) {
    double size = 0;
    double signed = 0;
    for (int node : model.nodes()) {
      for (Field field : fields) {
        double value = model.entry(values, node, field);
        size = Math.max(size, Math.abs(value));
        signed = Math.abs(value) > (1 + EQUAL) * Math.abs(signed) ? value : signed;
      }
    }
    return Math.copySign(size, signed);
  }

  /** Returns the value of a field at a node; zero if the node does not carry the field. */
  public double value(int node, Field field) {
    return model.entry(values, node, field);
  }
}
