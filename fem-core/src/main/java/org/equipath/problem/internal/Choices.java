package org.equipath.problem.internal;

import java.util.function.Consumer;

/** The fields behind an immutable public type. They are changed only in a fresh copy. */
public abstract class Choices<T extends Choices<T>> implements Cloneable {
  /** Returns a changed copy. The copy is shallow, so replace a list and do not add to it. */
  @SuppressWarnings("unchecked")
  public final T changed(Consumer<T> change) {
    try {
      T copy = (T) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
