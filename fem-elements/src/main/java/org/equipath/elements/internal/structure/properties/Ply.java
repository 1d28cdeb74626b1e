package org.equipath.elements.internal.structure.properties;

import java.util.Optional;
import org.equipath.material.SolidMaterial;
import org.equipath.problem.InvalidModelException;

/**
 * A layer of a shell.
 *
 * @param points how many integration points it has through its thickness if it can yield
 * @param rubber the law for large strain, of which {@code material} then has the moduli at rest
 * @param angle from direction 1 of the orientation to that of the material, about the normal
 */
public record Ply(
    double thickness,
    MaterialData material,
    int points,
    boolean isGauss,
    Orientation orientation,
    double angle,
    Optional<Strength> strength,
    Optional<SolidMaterial> rubber) {
  public Ply {
    InvalidModelException.requirePositive("the thickness", thickness);
  }
}
