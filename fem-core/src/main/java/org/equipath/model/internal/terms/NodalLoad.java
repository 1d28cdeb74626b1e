package org.equipath.model.internal.terms;

import java.util.Map;
import org.equipath.model.Dof;
import org.equipath.model.internal.Load;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.Nodes;
import org.equipath.model.internal.Term;

/**
 * A force or moment on one DOF that keeps its direction. It is a dead load, unless the DOF belongs
 * to a finite rotation.
 */
public record NodalLoad(Dof dof) implements Load {
  private record Dead(Map<Dof, Magnitude> deadLoads) implements Term {}

  @Override
  public Term term(Magnitude magnitude, Nodes nodes, Dofs dofs) {
    return dofs.isFiniteRotation(dof)
        ? new FixedMoment(dof, magnitude, dofs)
        : new Dead(Map.of(dof, magnitude));
  }
}
