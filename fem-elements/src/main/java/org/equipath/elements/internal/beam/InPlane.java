package org.equipath.elements.internal.beam;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.internal.ElementWrapper;
import org.equipath.element.internal.Precomputable;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.elements.internal.traits.LoadShares;

/** A space beam that is kept in the xy plane, with the DOFs 1, 2 and 6. */
public record InPlane(Element element) implements ElementWrapper, Precomputable, LoadShares {
  private static final List<Field> FIELDS = List.of(Field.U1, Field.U2, Field.UR3);

  @Override
  public List<Field> fields(int node) {
    return FIELDS;
  }

  @Override
  public double[][] leverArms(double[] coordinates, boolean isBodyLoad) {
    return LoadShares.of(element).leverArms(coordinates, isBodyLoad);
  }

  @Override
  public List<double[]> endMoments(double[] coordinates, int axis) {
    return LoadShares.of(element).endMoments(coordinates, axis);
  }

  @Override
  public Element linearized() {
    return new InPlane(element.linearized());
  }

  @Override
  public Element at(double[] coordinates) {
    return element instanceof Precomputable whole ? new InPlane(whole.at(coordinates)) : this;
  }

  @Override
  public void checkGeometry(double[] coordinates) {
    Geometry.requirePlane(coordinates);
    element.checkGeometry(coordinates);
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    restrict(out, full -> element.evaluate(inSpace(in), full));
  }

  @Override
  public void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    restrict(out, full -> element.stressStiffness(inSpace(in), inSpace(change), full));
  }

  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    Map<String, double[][]> results = new HashMap<>(element.results(inSpace(in), inSpace(scratch)));
    results.keySet().removeAll(List.of("shear_force_1", "bending_moment_2", "torque"));
    return results;
  }

  /** Evaluates the space beam, and adds the rows and columns of the DOFs in the plane. */
  private void restrict(ElementOutput out, Consumer<ElementOutput> evaluation) {
    ElementOutput full = inSpace(out);
    full.reset(out.wantsTangent());
    evaluation.accept(full);
    System.arraycopy(full.history(), 0, out.history(), 0, historySize());
    for (int i = 0; i < out.forces().length; i++) {
      out.forces()[i] += full.forces()[inSpace(i)];
      for (int j = 0; out.wantsTangent() && j <= i; j++) {
        out.tangent()[i][j] += full.tangent()[inSpace(i)][inSpace(j)];
      }
    }
  }

  private ElementOutput inSpace(ElementOutput out) {
    return out.workspace(shape(), ElementOutput.class, () -> new ElementOutput(element));
  }

  private static int inSpace(int dof) {
    return 6 * (dof / 3) + (dof % 3 == 2 ? 5 : dof % 3);
  }

  private static double[] inSpace(double[] values) {
    double[] full = new double[2 * values.length];
    for (int i = 0; i < values.length; i++) {
      full[inSpace(i)] = values[i];
    }
    return full;
  }

  private static ElementInput inSpace(ElementInput in) {
    return in.withValues(inSpace(in.values()));
  }
}
