package org.equipath.elements.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.material.Material;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.problem.Quantity;

/** A material point as an element: its DOFs are the strains, and its forces the stresses. */
public record MaterialPoint(Material material, List<Field> strains) implements Element {
  public static MaterialPoint of(Material material) {
    Stream<String> names =
        material instanceof SolidMaterial
            ? Stream.of("11", "22", "33", "12", "13", "23")
            : Stream.of("11");
    return new MaterialPoint(
        material, names.map(name -> Field.of("component " + name, Quantity.ROTATION)).toList());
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
  public int historySize() {
    return material.historySize();
  }

  @Override
  public boolean isSymmetric() {
    return material instanceof SolidMaterial solid && solid.isSymmetric();
  }

  /** Entries that the material must overwrite begin as NaN, so that one that it skips shows. */
  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    Arrays.fill(out.history(), Double.NaN);
    if (material instanceof SolidMaterial solid) {
      SolidPoint point = new SolidPoint(solid);
      point.setWantsTangent(out.wantsTangent());
      copy(in.values(), point.strain());
      copy(in.history(), point.history());
      copy(out.history(), point.trialHistory());
      respond(solid, point);
      copy(point.history(), in.history());
      copy(point.trialHistory(), out.history());
      copy(point.stress(), out.forces());
      Arrays.setAll(out.tangent(), i -> point.tangent()[i]);
    } else {
      UniaxialMaterial.Response response =
          ((UniaxialMaterial) material).respond(in.values()[0], in.history(), out.history());
      out.forces()[0] = response.stress();
      out.tangent()[0][0] = response.modulus();
    }
  }

  /** An incompressible material has a stress only at a given mean stress. */
  private static void respond(SolidMaterial solid, SolidPoint point) {
    if (solid instanceof SplitMaterial split && split.compressibility() == 0) {
      split.respond(point, 0);
    } else {
      solid.respond(point);
    }
  }

  private static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }
}
