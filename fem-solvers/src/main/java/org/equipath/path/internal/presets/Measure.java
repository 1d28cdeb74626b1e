package org.equipath.path.internal.presets;

/** How a method measures its increments. All else that tells the methods apart follows from it. */
enum Measure {
  /** Against the extent of the path so far. Increments size themselves, and guards watch them. */
  RELATIVE,
  /** ΔuᵀΔu + ψ Δλ² FᵀF, after a first increment under load control. */
  PAPER,
  /** The change of the control gauge. */
  CONTROL
}
