package org.equipath.model.internal.terms;

import java.util.LinkedHashMap;
import java.util.Map;
import org.equipath.model.Dof;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.dofs.FiniteRotations;

/** The loads on single DOFs, but for the moments that {@link FixedMoments} takes. */
record NodalLoads(Map<Dof, Magnitude> deadLoads) implements Term {
  NodalLoads(Map<Dof, Magnitude> loads, FiniteRotations rotations) {
    this(new LinkedHashMap<>(loads));
    deadLoads.keySet().removeIf(rotations::includes);
  }
}
