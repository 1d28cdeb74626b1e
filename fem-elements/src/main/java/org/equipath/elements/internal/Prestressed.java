package org.equipath.elements.internal;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.problem.internal.Vectors;

/**
 * An element with an initial stress S₀, which adds ∫ S₀ : E to its energy.
 *
 * @param stress an element of the same shape that has this energy alone, on some of the same fields
 */
public record Prestressed(Element element, Element stress) implements Element {
  @Override
  public Shape shape() {
    return element.shape();
  }

  @Override
  public List<Field> fields(int node) {
    return element.fields(node);
  }

  @Override
  public boolean isSymmetric() {
    return element.isSymmetric();
  }

  @Override
  public boolean hasFiniteRotations() {
    return element.hasFiniteRotations();
  }

  @Override
  public void checkGeometry(double[] coordinates) {
    element.checkGeometry(coordinates);
  }

  @Override
  public Element linearized() {
    return new Prestressed(element.linearized(), stress.linearized());
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    element.evaluate(in, out);
    int[] shared = sharedDofs();
    ElementOutput added = new ElementOutput(stress);
    added.reset(out.wantsTangent());
    stress.evaluate(restricted(in, shared), added);
    for (int i = 0; i < shared.length; i++) {
      out.forces()[shared[i]] += added.forces()[i];
      for (int j = 0; out.wantsTangent() && j < shared.length; j++) {
        out.tangent()[shared[i]][shared[j]] += added.tangent()[Math.max(i, j)][Math.min(i, j)];
      }
    }
  }

  @Override
  public void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    element.stressStiffness(in, change, out);
  }

  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    Map<String, double[][]> results = new HashMap<>(element.results(in, scratch));
    stress
        .results(restricted(in, sharedDofs()), new ElementOutput(stress))
        .forEach(
            (name, added) ->
                results.computeIfPresent(
                    name,
                    (unused, rows) ->
                        IntStream.range(0, rows.length)
                            .mapToObj(a -> Vectors.plus(rows[a], 1, added[a % added.length]))
                            .toArray(double[][]::new)));
    return results;
  }

  private int[] sharedDofs() {
    IntArrayList shared = new IntArrayList();
    int first = 0;
    for (int node = 0; node < shape().nodeCount(); node++) {
      for (Field field : stress.fields(node)) {
        shared.add(first + fields(node).indexOf(field));
      }
      first += fields(node).size();
    }
    return shared.toArray();
  }

  private static ElementInput restricted(ElementInput in, int[] dofs) {
    return new ElementInput(
        in.coordinates(),
        Arrays.stream(dofs).mapToDouble(dof -> in.values()[dof]).toArray(),
        new double[0]);
  }
}
