package org.equipath.model.internal;

import org.equipath.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * An element placed on nodes. It is a part of the mesh, a joint or a follower load.
 *
 * @param id the number of the element; 0 for a joint or a load
 * @param nodes the positions of its nodes in the {@link Nodes}
 * @param load the magnitude of a follower load, whose element gives the load of magnitude 1; null
 *     if the forces are internal ones
 * @param isElement whether it is a part of the mesh, and so has results
 */
public record Cell(
    int id, Element element, int[] nodes, @Nullable Magnitude load, boolean isElement) {
  public Cell with(Element other) {
    return new Cell(id, other, nodes, load, isElement);
  }
}
