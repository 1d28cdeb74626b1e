package org.equipath.elements.internal.load;

import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.internal.ElementWrapper;
import org.equipath.problem.internal.Vectors;

/** A load with the forces that another has at rest, and no stiffness. */
record DeadLoad(Element element) implements ElementWrapper {
  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    ElementOutput atRest =
        out.workspace(this, ElementOutput.class, () -> new ElementOutput(element));
    atRest.reset(false);
    element.evaluate(in.withValues(new double[in.values().length]), atRest);
    Vectors.addTo(out.forces(), 1, atRest.forces());
  }
}
