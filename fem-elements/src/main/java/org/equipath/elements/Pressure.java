package org.equipath.elements;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.Arrays;
import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.elements.internal.load.FacePressure;
import org.equipath.model.ModelBuilder;

/** A pressure that follows a face of a solid, for {@link ModelBuilder#followerLoad}. */
public final class Pressure {
  private Pressure() {}

  /** Returns the load of a unit pressure that pushes into a face of a volume shape. */
  public static Element onFace(Shape solid) {
    return new FacePressure(Faces.shape(solid), 1);
  }

  /** Returns the load of a unit pressure that pushes into an edge of a plane shape. */
  public static Element onEdge(Shape plane, double thickness) {
    return new FacePressure(Faces.shape(plane), requirePositive("the thickness", thickness));
  }

  /**
   * Returns the nodes on which to place the load.
   *
   * @param face the number of the face or edge, from 1, as in Abaqus
   * @param elementNodes the nodes of the solid element
   */
  public static int[] nodes(Shape solid, int face, int... elementNodes) {
    return Arrays.stream(Faces.nodes(solid, face)).map(node -> elementNodes[node]).toArray();
  }
}
