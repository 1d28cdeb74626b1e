package org.equipath.benchmarks.internal.compare;

/** Has reference points to lay our curves over. */
public interface Referenced {
  /** Returns rows of the load factor and the monitors, with our signs. */
  Curves reference();

  default String source() {
    return "Sze, Liu and Lo";
  }
}
