package org.equipath.element;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.internal.Linearized;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.problem.InvalidModelException;

/**
 * The mechanics of a finite element: its formulation with its section and material.
 *
 * <p>An element is a pure function. It knows no nodes and keeps no state, so one instance serves
 * any number of cells and threads. Its DOFs are ordered node by node, as {@link #fields} lists
 * them.
 */
public interface Element {
  /** Returns the geometry. */
  Shape shape();

  /** Returns the fields at a node, counted from 0. */
  List<Field> fields(int node);

  /** Adds the internal forces and, if wanted, their derivative to {@code out}, which is zeroed. */
  void evaluate(ElementInput in, ElementOutput out);

  /** Returns the number of DOFs. */
  default int dofCount() {
    int count = 0;
    for (int node = 0; node < shape().nodeCount(); node++) {
      count += fields(node).size();
    }
    return count;
  }

  /** Returns how many numbers the element remembers between steps. They start at zero. */
  default int historySize() {
    return 0;
  }

  /**
   * Returns whether the tangent changes without jumps. At a gap, a stop or the onset of yield it
   * does not, and the path has a corner. By default an element with a history is taken to have
   * some.
   */
  default boolean isSmooth() {
    return historySize() == 0;
  }

  /**
   * Returns the indices in the history of the accumulated equivalent plastic strains, one for each
   * material point. They show the tracer where the element yields, and the results how far. Give
   * their largest or their mean among the {@link #results} too, under the name {@link
   * org.equipath.material.Material#ACCUMULATED_PLASTIC_STRAIN}.
   */
  default IntStream plasticStrainIndices() {
    return IntStream.empty();
  }

  /** Returns whether the tangent is symmetric. If so, only its lower triangle is read. */
  default boolean isSymmetric() {
    return true;
  }

  /**
   * Refuses a geometry that the element cannot work with.
   *
   * @param coordinates x, y and z of each node
   * @throws InvalidModelException with a message that reads on from "element 7 "
   */
  default void checkGeometry(double[] coordinates) {}

  /**
   * Returns whether UR1 to UR3 are the rotation vector of a finite rotation in space. The model
   * then keeps it clear of a full turn, and the forces on it are its work conjugates and not
   * moments.
   */
  default boolean hasFiniteRotations() {
    return false;
  }

  /**
   * Returns the element for small displacements. The default keeps the forces and the tangent at
   * rest. It refuses a state that leaves a lasting change, so an element that yields needs its own.
   */
  default Element linearized() {
    return new Linearized(this, false);
  }

  /**
   * Adds to the tangent of {@code out} the stiffness of the stress that a small change of the DOFs
   * causes, for linear buckling.
   *
   * <p>The default differentiates the whole tangent numerically. That includes the effect of the
   * displacements before buckling, which the classical theory leaves out.
   */
  default void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    TangentDerivative.add(this, in, change, out.tangent());
  }

  /**
   * Returns results for people to look at, such as stresses, by name. Each has a row of components
   * for every node, which is averaged with the neighbours', or one row for the whole element.
   *
   * @param in a converged state, with the history that was accepted there
   * @param scratch buffers that may be used at will
   */
  default Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    return Map.of();
  }
}
