package org.equipath.material;

import java.util.List;
import org.equipath.problem.InvalidModelException;

/** What all material laws share. A law keeps no state of its own: its history is handed to it. */
public interface Material {
  /**
   * A named run of numbers in a history, such as the six plastic strains.
   *
   * @param name what results call it
   * @param size how many numbers it has
   */
  record HistoryPart(String name, int size) {
    /** Refuses a part without numbers. */
    public HistoryPart {
      InvalidModelException.requirePositive("the size of the history part " + name, size);
    }
  }

  /**
   * The name of the part of a history that holds the accumulated equivalent plastic strain. The
   * built-in solids report it for any law that has such a part.
   */
  String ACCUMULATED_PLASTIC_STRAIN = "accumulated_plastic_strain";

  /** Returns the parts of the history, in their order. Each becomes a result of the element. */
  default List<HistoryPart> historyParts() {
    return List.of();
  }

  /**
   * Returns whether the tangent changes without jumps. By default a law with a history has some.
   */
  default boolean isSmooth() {
    return historySize() == 0;
  }

  /** Returns how many numbers the material remembers at each point. They start at zero. */
  default int historySize() {
    int size = 0;
    for (HistoryPart part : historyParts()) {
      size += part.size();
    }
    return size;
  }
}
