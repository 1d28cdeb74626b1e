package org.equipath.io.internal.deck.mesh;

import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.elements.Pressure;

/**
 * A side of an element.
 *
 * @param number from 1: a face of a solid, or an edge. Of a shell, 1 is the lower side, 2 the
 *     upper, and 0 both.
 * @param isEdge whether it is an edge, of a shell or of a plane solid
 */
public record Face(DeckMesh.Member member, int number, boolean isEdge) {
  private boolean isWhole() {
    return !isEdge && member.shape().dimension() < 3;
  }

  public Shape shape() {
    return isWhole() ? member.shape() : Faces.shape(member.shape(), number);
  }

  /** Returns the nodes, in an order whose normal points into a solid. */
  public int[] nodes() {
    return isWhole() ? member.nodes : Pressure.nodes(member.shape(), number, member.nodes);
  }

  /** Returns each node's share of the area, or of the length of a shell's edge. */
  public double[] nodalMeasures(DeckMesh mesh) {
    Integration rule = Integration.of(shape(), 3);
    return (member.isRing() ? rule.revolved() : rule).nodalMeasures(mesh.coordinates(nodes()));
  }
}
