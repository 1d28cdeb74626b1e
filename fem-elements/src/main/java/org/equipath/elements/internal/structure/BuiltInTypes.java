package org.equipath.elements.internal.structure;

import org.equipath.element.ElementProvider;
import org.equipath.elements.internal.catalog.StandardElements;

/** Tells the built-in element types from those of plugins, which know less of a section. */
public final class BuiltInTypes {
  private BuiltInTypes() {}

  public static boolean comeFrom(ElementProvider provider) {
    return provider instanceof StandardElements;
  }
}
