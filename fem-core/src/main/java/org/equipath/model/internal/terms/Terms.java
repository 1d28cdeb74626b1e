package org.equipath.model.internal.terms;

import java.util.List;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.dofs.DofNumbering;
import org.equipath.model.internal.dofs.FiniteRotations;

/**
 * The terms whose sum is a model.
 *
 * @param cells the one of them that has stresses and other results
 */
public record Terms(List<Term> all, Cells cells) {
  /**
   * Makes the terms. Their histories follow each other in this order, and checkpoints rely on that,
   * as does the index of each plastic strain. So add a new term at the end.
   */
  public static Terms of(Definition definition, DofNumbering numbering, FiniteRotations rotations) {
    Cells cells =
        definition.heating().changes()
            ? new HeatedCells(definition, numbering)
            : new Cells(definition, numbering);
    return new Terms(
        List.of(
            cells,
            new NodalLoads(definition.loads(), rotations),
            new FixedMoments(definition.loads(), rotations)),
        cells);
  }
}
