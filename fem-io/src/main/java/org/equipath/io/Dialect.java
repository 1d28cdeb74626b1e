package org.equipath.io;

/** The program whose rules a deck is read by, where the two differ. */
public enum Dialect {
  /** Abaqus/Standard. */
  ABAQUS,
  /** CalculiX. */
  CALCULIX
}
