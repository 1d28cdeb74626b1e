package org.equipath.model.internal.terms;

import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.dofs.DofNumbering;

/**
 * The cells of a model with temperatures that follow the load factor.
 *
 * <p>Heat has no forces of its own: it changes the strains and the moduli inside the elements. So
 * this term finds what heat adds to the reference load and to the stress stiffness by differences
 * of the elements' own response.
 */
final class HeatedCells extends Cells {
  /**
   * The thermal strain of one forward difference. Its truncation error is about this share of the
   * result, and the rounding of elastic strains of order 1 about 1e-16 over it: both are small.
   */
  private static final double STRAIN_STEP = 1e-7;

  /** A central difference is accurate to second order, so it takes a step this much longer. */
  private static final double CENTRAL_STEPS = 100;

  HeatedCells(Definition definition, DofNumbering numbering) {
    super(definition, numbering);
  }

  /** Adds −(f(λ + h) − f(λ)) / h to the reference load. */
  @Override
  void evaluate(int c, Trial at, ElementInput in, ElementOutput out, Sums sums) {
    double step = sums.wantsTangent() ? loadStep(c) : 0;
    if (step > 0) {
      heat(c, at.loadFactor() + step, 0, in);
      evaluate(c, in, out, false);
      sums.addReferenceLoad(c, -1 / step, out.forces());
      heat(c, at.loadFactor(), 0, in);
    }
    super.evaluate(c, at, in, out, sums);
    if (step > 0) {
      sums.addReferenceLoad(c, 1 / step, out.forces());
    }
  }

  /**
   * Adds the stiffness of the thermal stress. It varies the initial temperature and not the present
   * one, since that changes the stress and leaves the moduli alone.
   */
  @Override
  void addStressStiffness(
      int c, Trial at, double[] change, ElementInput in, ElementOutput out, Sums sums) {
    super.addStressStiffness(c, at, change, in, out, sums);
    double step = CENTRAL_STEPS * loadStep(c);
    for (int side = -1; step > 0 && side <= 1; side += 2) {
      heat(c, at.loadFactor(), side * step, in);
      evaluate(c, in, out, true);
      sums.addMatrix(c, side / (2 * step), out.tangent());
    }
  }

  /** Returns the step h of the load factor, or 0 if the cell's temperatures do not follow it. */
  private double loadStep(int c) {
    boolean isHeated = cell(c).isElement() && heating.changesAt(cell(c).nodes());
    return isHeated ? heating.loadChangeFor(STRAIN_STEP) : 0;
  }
}
