package org.equipath.benchmarks.internal.compare;

/** Has reference points to lay our curves over. */
public interface Referenced {
  String SZE = "Sze, Liu and Lo";

  /** Returns rows of the load factor and the monitors, with our signs. */
  Curves reference();

  /** Returns whose the references are. */
  String source();
}
