package org.equipath.path.internal.presets;

/**
 * How a method measures its increments. It also decides how the method begins, and whether it has
 * guards.
 */
enum Measure {
  /** Against the extent of the path so far. Increments size themselves, and guards watch them. */
  RELATIVE,
  /** ΔuᵀΔu + ψ Δλ² FᵀF, after a first increment under load control. */
  PAPER,
  /** The change of the control gauge. */
  CONTROL
}
