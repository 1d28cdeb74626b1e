package org.equipath.model.internal;

import org.equipath.element.Element;
import org.jspecify.annotations.Nullable;

/** An element placed on nodes, which are given by their position in the {@link Nodes}. */
public final class Cell {
  private final int id;
  private final Element element;
  private final int[] nodes;
  private final @Nullable Magnitude load;

  private final boolean isElement;

  private Cell(int id, Element element, int[] nodes, @Nullable Magnitude load, boolean isElement) {
    this.id = id;
    this.element = element;
    this.nodes = nodes;
    this.load = load;
    this.isElement = isElement;
  }

  public static Cell element(int id, Element element, int[] nodes) {
    return new Cell(id, element, nodes, null, true);
  }

  /** Returns a cell whose forces are a load and not a resistance. */
  public static Cell load(Element unitLoad, int[] nodes, Magnitude magnitude) {
    return new Cell(0, unitLoad, nodes, magnitude, false);
  }

  /** Returns a cell that holds nodes together, and is no part of the mesh. */
  public static Cell constraint(Element element, int[] nodes) {
    return new Cell(0, element, nodes, null, false);
  }

  public Cell with(Element other) {
    return new Cell(id, other, nodes, load, isElement);
  }

  public boolean isElement() {
    return isElement;
  }

  public int id() {
    return id;
  }

  public Element element() {
    return element;
  }

  public int[] nodes() {
    return nodes;
  }

  public @Nullable Magnitude load() {
    return load;
  }
}
