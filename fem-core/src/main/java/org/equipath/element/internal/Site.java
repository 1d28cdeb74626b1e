package org.equipath.element.internal;

import java.util.Objects;
import java.util.function.Function;
import org.equipath.element.ElementInput;
import org.equipath.material.SolidPoint;
import org.jspecify.annotations.Nullable;

/** Where a material point lies, and what surrounds it there. The built-in elements fill it in. */
public final class Site {
  private static @Nullable Function<SolidPoint, Site> access;

  /** The undeformed x, y and z. */
  public final double[] position = new double[3];

  /** The number of the integration point, layer or fibre in its element, from 0. */
  public int index;

  public double temperature;
  public double initialTemperature;

  /** Whether the strain is the linear one of small displacements, and not Green's. */
  public boolean isStrainLinear;

  /** The axes 1 and 2 of the strain in a surface; null if they are the global ones. */
  public double @Nullable [][] surfaceAxes;

  public static void setAccess(Function<SolidPoint, Site> siteOf) {
    access = siteOf;
  }

  public static Site of(SolidPoint point) {
    return Objects.requireNonNull(access).apply(point);
  }

  /** Moves to the point at which the shape functions have these values. */
  public void moveTo(int point, double[] functions, ElementInput in) {
    index = point;
    for (int axis = 0; axis < 3; axis++) {
      position[axis] = Temperatures.at(functions, in.coordinates(), axis);
    }
    heat(functions, in);
  }

  /** Takes the temperatures by other functions than those of the position. */
  public void heat(double[] functions, ElementInput in) {
    Temperatures nodal = Temperatures.of(in);
    temperature = Temperatures.at(functions, nodal.present(), 0);
    initialTemperature = Temperatures.at(functions, nodal.initial(), 0);
  }
}
