package org.equipath.model.internal.constraints;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.internal.Condition;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Link;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.constraints.Substitutions.Expression;
import org.equipath.model.internal.dofs.DofNumbering;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;

/**
 * Eliminates the linear conditions: supports and ties. Each makes one DOF depend on others. The
 * DOFs that stay independent are the generalized coordinates y, and all DOFs are
 *
 * <pre>d = T y + offset + λ·rate</pre>
 *
 * <p>Forces go back as Tᵀ f, and matrices as Tᵀ K T. The sparse matrix T is stored by rows. It does
 * not depend on the state; what does is left to the {@link Linkage}.
 */
public final class Elimination {
  private final int[] dofOfCoordinate;
  private final int[] rowStart;
  private final int[] column;
  private final double[] weight;
  private final double[] offset;
  private final double[] rate;

  /** The DOFs that have a reaction. */
  private final BitSet supported = new BitSet();

  /** Those, and the DOFs that pass their forces on to others through ties or links. */
  private final BitSet bearing = new BitSet();

  /** For each DOF that a tie eliminates, the weights of its masters before supports are imposed. */
  private final Map<Integer, Map<Integer, Double>> tiedTo = new TreeMap<>();

  /** For each DOF that a link moves, the origin of that link. Such a DOF stays a coordinate. */
  private final Map<Integer, String> linked = new HashMap<>();

  private final DofNumbering numbering;
  private final LinkedSupports linkedSupports;
  private final double firstLoadFactor;

  /**
   * Eliminates the conditions of a definition.
   *
   * @param start all DOFs where the path starts. Supports move from there to their values.
   */
  public Elimination(DofNumbering numbering, Definition definition, double[] start) {
    firstLoadFactor = definition.step().firstLoadFactor();
    this.numbering = numbering;
    for (Link link : definition.links()) {
      for (Field field : link.translations()) {
        linked.put(numbering.index(new Dof(link.node(), field)), link.origin());
      }
    }
    linkedSupports = new LinkedSupports(definition);
    Map<Integer, Expression> dependents = eliminate(definition.conditions(), start);
    BitSet isDependent = new BitSet();
    dependents.keySet().forEach(isDependent::set);
    bearing.or(supported);
    bearing.or(isDependent);
    linked.keySet().forEach(bearing::set);
    int dofs = numbering.count();
    dofOfCoordinate = IntStream.range(0, dofs).filter(dof -> !isDependent.get(dof)).toArray();
    rowStart = new int[dofs + 1];
    offset = new double[dofs];
    rate = new double[dofs];
    IntArrayList coordinates = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int dof = 0, next = 0; dof < dofs; dof++) {
      if (isDependent.get(dof)) {
        Expression expression = Objects.requireNonNull(dependents.get(dof));
        for (Map.Entry<Integer, Double> master : expression.weights.entrySet()) {
          coordinates.add(Arrays.binarySearch(dofOfCoordinate, master.getKey()));
          weights.add(master.getValue());
        }
        offset[dof] = expression.offset.constant();
        rate[dof] = expression.offset.rate();
      } else {
        coordinates.add(next++);
        weights.add(1);
      }
      rowStart[dof + 1] = coordinates.size();
    }
    column = coordinates.toArray();
    weight = weights.toArray();
    linkedSupports.requireExact(this, numbering);
  }

  /**
   * Ties are eliminated first, and never through a supported DOF, so that its reaction includes the
   * tied forces.
   */
  private Map<Integer, Expression> eliminate(List<Condition> conditions, double[] start) {
    List<Condition> supports = conditions.stream().filter(Condition::isSupport).toList();
    supports.forEach(support -> byIndex(support.terms(), true).keySet().forEach(supported::set));
    Substitutions substitutions = new Substitutions();
    for (Condition condition : conditions) {
      if (!condition.isSupport()) {
        impose(condition, start, substitutions);
      }
    }
    substitutions.dependents().forEach((dof, tie) -> tiedTo.put(dof, new TreeMap<>(tie.weights)));
    supports.forEach(support -> impose(support, start, substitutions));
    return substitutions.dependents();
  }

  private void impose(Condition condition, double[] start, Substitutions substitutions) {
    Map<Integer, Double> terms = byIndex(condition.terms(), condition.isSupport());
    Dof first = condition.terms().keySet().iterator().next();
    if (terms.isEmpty() && condition.value().orElse(0) != 0) {
      // A support is to move a DOF that does not exist. This throws the message that says so.
      numbering.index(first);
    }
    double initial = 0;
    for (Map.Entry<Integer, Double> term : terms.entrySet()) {
      initial += term.getValue() * start[term.getKey()];
    }
    double speed = (condition.value().orElse(initial) - initial) / (1 - firstLoadFactor);
    Magnitude value =
        condition.isSupport()
            ? new Magnitude(initial - firstLoadFactor * speed, speed)
            : Magnitude.ZERO;
    int dependent = condition.dependent() == null ? -1 : numbering.find(condition.dependent());
    IntUnaryOperator rank = dof -> pivotRank(dof, dependent);
    if (substitutions.impose(terms, value, rank)) {
      return;
    }
    // Through ties, a support may act on a linked node after all. Then it goes to the masters.
    Expression left = substitutions.expanded(terms);
    Map<Dof, Double> behind = new LinkedHashMap<>();
    left.weights.forEach((dof, share) -> behind.put(numbering.dof(dof), share));
    if (!condition.isSupport()
        || !substitutions.impose(byIndex(behind, true), value.plus(-1, left.offset), rank)) {
      String origin = condition.isSupport() ? "" : condition.origin();
      String kind = condition.isSupport() ? "the support at " : "the tie at ";
      throw conflict(origin.isEmpty() ? kind + numbering.describe(first) : origin, left);
    }
  }

  /** Says why a condition cannot be imposed, given the independent DOFs that it comes down to. */
  private InvalidModelException conflict(String subject, Expression left) {
    for (int dof : left.weights.keySet()) {
      if (linked.containsKey(dof)) {
        return LinkedSupports.conflict(
            subject, linked.get(dof), numbering.describe(numbering.dof(dof)));
      }
    }
    return new InvalidModelException(subject + " contradicts another support or a tie");
  }

  /** Prefers to eliminate the DOF that the tie names, then any free one, then a supported one. */
  private int pivotRank(int dof, int dependent) {
    if (linked.containsKey(dof)) {
      return Substitutions.NEVER;
    }
    return supported.get(dof) ? 2 : dof == dependent ? 0 : 1;
  }

  /**
   * Returns the coefficients of a condition by the index of their DOF, with a support moved from
   * linked nodes to their masters. It leaves out the DOFs that do not exist: holding the rotation
   * of a truss node is harmless.
   */
  private Map<Integer, Double> byIndex(Map<Dof, Double> named, boolean isSupport) {
    Map<Integer, Double> terms = new TreeMap<>();
    Map<Dof, Double> moved = isSupport ? linkedSupports.onMasters(named) : named;
    moved.forEach(
        (dof, coefficient) -> {
          int index = numbering.find(dof);
          if (index >= 0 && coefficient != 0) {
            terms.put(index, coefficient);
          }
        });
    return terms;
  }

  public int coordinateCount() {
    return dofOfCoordinate.length;
  }

  /** Returns the index among the coordinates of a DOF that is independent. */
  int coordinateOf(int dof) {
    return column[rowStart[dof]];
  }

  /** Returns whether a link sets a coordinate. */
  boolean isLinked(int coordinate) {
    return linked.containsKey(dofOfCoordinate[coordinate]);
  }

  public int dofOf(int coordinate) {
    return dofOfCoordinate[coordinate];
  }

  /** Returns the coordinates that these DOFs depend on, one for each entry in their rows of T. */
  public int[] coordinatesBehind(int[] dofs) {
    IntArrayList coordinates = new IntArrayList(dofs.length);
    for (int dof : dofs) {
      coordinates.add(column, rowStart[dof], rowStart[dof + 1] - rowStart[dof]);
    }
    return coordinates.toArray();
  }

  /** Returns whether a force on one of these DOFs can be part of a reaction. */
  public boolean mayBearOnSupport(int[] dofs) {
    return Arrays.stream(dofs).anyMatch(bearing::get);
  }

  public boolean isSupported(int dof) {
    return supported.get(dof);
  }

  /** Returns the part of a DOF that does not depend on the coordinates. */
  public double prescribed(int dof, double loadFactor) {
    return offset[dof] + loadFactor * rate[dof];
  }

  /** Returns ∂d/∂λ of a DOF at fixed coordinates. */
  public double rate(int dof) {
    return rate[dof];
  }

  /** Returns the first entry in the row of T of a DOF, and so the end of the row before. */
  public int rowStart(int dof) {
    return rowStart[dof];
  }

  public int column(int entry) {
    return column[entry];
  }

  public double weight(int entry) {
    return weight[entry];
  }

  /** Returns all DOFs. */
  double[] expand(double[] coordinates, double loadFactor) {
    double[] values = expandChange(coordinates, loadFactor);
    Vectors.addTo(values, 1, offset);
    return values;
  }

  /** Returns the change of all DOFs, T δy + δλ·rate. */
  double[] expandChange(double[] coordinateChange, double loadChange) {
    double[] values = new double[offset.length];
    for (int dof = 0; dof < values.length; dof++) {
      values[dof] = change(dof, coordinateChange, loadChange);
    }
    return values;
  }

  /** Returns the change of one DOF. */
  double change(int dof, double[] coordinateChange, double loadChange) {
    double change = loadChange * rate[dof];
    for (int entry = rowStart[dof]; entry < rowStart[dof + 1]; entry++) {
      change += weight[entry] * coordinateChange[column[entry]];
    }
    return change;
  }

  /** Adds Tᵀ forces to {@code reduced}. */
  public void reduce(double[] forces, double[] reduced) {
    for (int dof = 0; dof < forces.length; dof++) {
      reduce(dof, forces[dof], reduced);
    }
  }

  /** Adds the force on one DOF to the coordinates that it depends on. */
  void reduce(int dof, double force, double[] reduced) {
    for (int entry = rowStart[dof]; entry < rowStart[dof + 1]; entry++) {
      reduced[column[entry]] += weight[entry] * force;
    }
  }

  /** Returns the reactions, given internal minus external force on all DOFs. */
  public double[] reactions(double[] imbalance) {
    double[] reactions = imbalance.clone();
    tiedTo.forEach(
        (dof, masters) -> {
          masters.forEach((master, share) -> reactions[master] += share * imbalance[dof]);
          reactions[dof] = 0;
        });
    Arrays.setAll(reactions, dof -> supported.get(dof) ? reactions[dof] : 0);
    return reactions;
  }

  /** Returns the gauge that reads a DOF, given the unknown that each coordinate becomes. */
  Gauge gauge(String name, int dof, IntUnaryOperator unknownOf) {
    int[] coordinates = Arrays.copyOfRange(column, rowStart[dof], rowStart[dof + 1]);
    for (int coordinate : coordinates) {
      if (isLinked(coordinate)) {
        throw new InvalidModelException(
            name
                + " follows "
                + linked.get(dofOfCoordinate[coordinate])
                + ", so it cannot end or control a path. Name the reference node instead");
      }
    }
    return Gauge.linear(
        name,
        Arrays.stream(coordinates).map(unknownOf).toArray(),
        Arrays.copyOfRange(weight, rowStart[dof], rowStart[dof + 1]),
        rate[dof],
        offset[dof]);
  }
}
