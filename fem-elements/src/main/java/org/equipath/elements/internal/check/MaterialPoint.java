package org.equipath.elements.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.MaterialPoints;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.Quantity;

/** A material point as an element: its DOFs are the strains, and its forces the stresses. */
public record MaterialPoint(SolidMaterial material, List<Field> strains) implements MaterialPoints {
  /** Returns the point whose DOFs are the first so many of the six components. */
  public static MaterialPoint of(SolidMaterial material, int components) {
    return new MaterialPoint(
        material,
        Stream.of("11", "22", "33", "12", "13", "23")
            .limit(components)
            .map(name -> Field.of("component " + name, Quantity.ROTATION))
            .toList());
  }

  @Override
  public Shape shape() {
    return Shape.POINT;
  }

  @Override
  public List<Field> fields(int node) {
    return strains;
  }

  @Override
  public int pointCount() {
    return 1;
  }

  /** Entries that the material must overwrite begin as NaN, so that one that it skips shows. */
  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    SolidPoint point = new SolidPoint(material);
    point.setWantsTangent(out.wantsTangent());
    copy(in.values(), point.strain());
    copy(in.history(), point.history());
    Arrays.fill(point.trialHistory(), Double.NaN);
    if (material instanceof SplitMaterial split && split.compressibility() == 0) {
      // An incompressible material has a stress only at a given mean stress.
      split.respond(point, 0);
    } else {
      material.respond(point);
    }
    copy(point.history(), in.history());
    copy(point.trialHistory(), out.history());
    copy(point.stress(), out.forces());
    Arrays.setAll(out.tangent(), i -> point.tangent()[i]);
  }

  private static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, Math.min(from.length, to.length));
  }
}
