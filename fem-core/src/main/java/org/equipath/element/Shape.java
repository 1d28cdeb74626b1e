package org.equipath.element;

/** The geometry of an element. Nodes are ordered as in Abaqus. Later releases may add shapes. */
public enum Shape {
  /** One node. */
  POINT(0, 1),
  /** A straight line. */
  LINE2(1, 2),
  /** A curved line: end, middle, end. */
  LINE3(1, 3),
  /** A linear triangle. */
  TRIANGLE3(2, 3),
  /** A quadratic triangle. */
  TRIANGLE6(2, 6),
  /** A bilinear quadrilateral. */
  QUAD4(2, 4),
  /** A serendipity quadrilateral. */
  QUAD8(2, 8),
  /** A biquadratic quadrilateral. */
  QUAD9(2, 9),
  /** A linear tetrahedron. */
  TETRA4(3, 4),
  /** A quadratic tetrahedron. */
  TETRA10(3, 10),
  /** A trilinear brick. */
  HEX8(3, 8),
  /** A serendipity brick. */
  HEX20(3, 20),
  /** A triquadratic brick: the nodes of {@link #HEX20}, the centre, then those of faces 1 to 6. */
  HEX27(3, 27),
  /** A linear wedge: two triangles, one above the other. */
  WEDGE6(3, 6),
  /** A quadratic wedge. */
  WEDGE15(3, 15);

  private final int dimension;
  private final int nodeCount;

  Shape(int dimension, int nodeCount) {
    this.dimension = dimension;
    this.nodeCount = nodeCount;
  }

  /** Returns 0 for a point, 1 for a line, 2 for a surface and 3 for a volume. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return nodeCount;
  }
}
