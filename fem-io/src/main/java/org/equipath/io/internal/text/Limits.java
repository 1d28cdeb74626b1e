package org.equipath.io.internal.text;

/** The sizes beyond which input is refused before it can exhaust time or memory. */
public final class Limits {
  /** For all files of one deck together, or one mesh. */
  public static final long BYTES = 1L << 30;

  public static final int INCLUDED_FILES = 10_000;

  /** For includes within includes, and sets within sets. */
  public static final int NESTING = 100;

  /** For the nodes of a model, for its elements, and for the range of one GENERATE. */
  public static final int ITEMS = 10_000_000;

  /** For the members of all sets together. */
  public static final long SET_MEMBERS = 200_000_000;

  /** For the characters of a line. */
  public static final int LINE = 10_000_000;

  /** For the steps of a deck, the points of an amplitude, and the time points of a step. */
  public static final int STEPS = 10_000;

  /** For the characters of an expression, and of a text that it gives. */
  public static final int EXPRESSION = 1000;

  public static final int BUCKLING_MODES = 500;

  private Limits() {}
}
