package org.equipath.elements;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.Arrays;
import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.load.FacePressure;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.InvalidModelException;

/** A pressure that follows a face of a solid, for {@link ModelBuilder#followerLoad}. */
public final class Pressure {
  private Pressure() {}

  /** Returns the load of a unit pressure that pushes into a face of a volume shape. */
  public static Element onFace(Shape solid) {
    if (ReferenceCell.isWedge(solid)) {
      throw new InvalidModelException(
          "the faces of a wedge differ, so give the number of the face");
    }
    return onFace(solid, 1);
  }

  /** Returns the load on a face with a number, from 1. A wedge has faces of two shapes. */
  public static Element onFace(Shape solid, int face) {
    return new FacePressure(Faces.shape(solid, face), 1);
  }

  /** Returns the load of a unit pressure that pushes into an edge of a plane shape. */
  public static Element onEdge(Shape plane, double thickness) {
    return new FacePressure(Faces.shape(plane, 1), requirePositive("the thickness", thickness));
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
