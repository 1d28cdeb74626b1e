package org.equipath.model.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Link;
import org.equipath.model.internal.dofs.DofNumbering;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Sparsity;

/**
 * Eliminates the nodes that links move. The {@link Elimination} of the linear conditions leaves the
 * coordinates y, which still hold those nodes. Here y = y(u, λ) for the final unknowns u, and the
 * forces and the tangent go back as
 *
 * <pre>R = Jᵀ R_y     K = Jᵀ K_y J + Σ f·∂²y/∂u²     J = ∂y/∂u</pre>
 *
 * Without links, y is u.
 */
public final class Linkage {
  /**
   * A link in numbers.
   *
   * @param outputs the coordinates that it sets
   * @param columns the unknowns that those depend on, in rising order
   */
  record Placed(int[] outputs, int[] inputs, double[] weights, double[] arm, int[] columns) {}

  final Elimination elimination;

  /** Each comes after the links that move its masters. */
  final List<Placed> links = new ArrayList<>();

  /** The unknown of each coordinate, or −1 − the position of the link that sets it. */
  final int[] unknownOf;

  final int[] coordinateOf;

  public Linkage(Definition definition, DofNumbering numbering, Elimination elimination) {
    this.elimination = elimination;
    coordinateOf =
        IntStream.range(0, elimination.unknownCount())
            .filter(y -> !elimination.isLinked(y))
            .toArray();
    unknownOf = new int[elimination.unknownCount()];
    for (int unknown = 0; unknown < coordinateOf.length; unknown++) {
      unknownOf[coordinateOf[unknown]] = unknown;
    }
    Set<Integer> placed = new HashSet<>();
    for (List<Link> waiting = definition.links(); !waiting.isEmpty(); ) {
      List<Link> later = new ArrayList<>();
      for (Link link : waiting) {
        int[] inputs = inputs(link, numbering);
        if (coordinatesBehind(inputs)
            .allMatch(y -> !elimination.isLinked(y) || placed.contains(y))) {
          Arrays.stream(place(link, inputs, definition, numbering)).forEach(placed::add);
        } else {
          later.add(link);
        }
      }
      if (later.size() == waiting.size()) {
        throw new InvalidModelException(
            later.get(0).origin()
                + " moves node "
                + definition.nodes().name(later.get(0).node())
                + ", but depends on a chain of constraints that closes on itself");
      }
      waiting = later;
    }
  }

  private static int[] inputs(Link link, DofNumbering numbering) {
    return link.masters().keySet().stream()
        .flatMapToInt(
            master ->
                Field.STANDARD.stream()
                    .mapToInt(
                        field ->
                            link.translations().contains(field) || link.rotations().contains(field)
                                ? numbering.index(new Dof(master, field))
                                : -1))
        .toArray();
  }

  private int[] place(Link link, int[] inputs, Definition definition, DofNumbering numbering) {
    int[] outputs =
        link.translations().stream()
            .mapToInt(field -> elimination.unknownOf(numbering.index(new Dof(link.node(), field))))
            .toArray();
    Arrays.stream(outputs).forEach(y -> unknownOf[y] = -1 - links.size());
    links.add(
        new Placed(
            outputs,
            inputs,
            link.masters().values().stream().mapToDouble(Double::doubleValue).toArray(),
            link.arm(definition.nodes()),
            unknownsBehind(coordinatesBehind(inputs))));
    return outputs;
  }

  private IntStream coordinatesBehind(int[] dofs) {
    return Arrays.stream(dofs)
        .filter(dof -> dof >= 0)
        .flatMap(dof -> IntStream.range(elimination.termStart(dof), elimination.termStart(dof + 1)))
        .map(elimination::termUnknown);
  }

  private int[] unknownsBehind(IntStream coordinates) {
    return coordinates.flatMap(y -> Arrays.stream(columns(y))).sorted().distinct().toArray();
  }

  int[] columns(int coordinate) {
    return unknownOf[coordinate] < 0
        ? links.get(-1 - unknownOf[coordinate]).columns()
        : new int[] {unknownOf[coordinate]};
  }

  public boolean isEmpty() {
    return links.isEmpty();
  }

  public int unknownCount() {
    return coordinateOf.length;
  }

  public int dofOf(int unknown) {
    return elimination.dofOf(coordinateOf[unknown]);
  }

  /** Refuses a DOF that a link moves, since a gauge is linear. */
  public Gauge gauge(String name, int dof) {
    return elimination.gauge(name, dof, y -> unknownOf[y]);
  }

  /** Returns the pattern of the tangent, given the coordinates that each cell couples. */
  public Sparsity sparsity(List<int[]> coordinatesOfCells) {
    return Sparsity.of(
        unknownCount(),
        Stream.concat(
                coordinatesOfCells.stream().map(cell -> unknownsBehind(Arrays.stream(cell))),
                links.stream().map(Placed::columns))
            .toList());
  }

  /** Takes what turns each DOF into the value that elements see; see FiniteRotations. */
  public Pose pose(double[] unknowns, double loadFactor, Supplier<double[]> shifts) {
    return new Pose(this, unknowns, loadFactor, isEmpty() ? new double[0] : shifts.get());
  }
}
