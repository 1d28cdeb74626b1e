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
import java.util.stream.Stream;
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

/** The map from unknowns to all DOFs, d = T u + offset + λ·rate, that meets every condition. */
public final class Elimination {
  private final int[] dofOfUnknown;
  private final int[] termStart;
  private final int[] termUnknown;
  private final double[] termWeight;
  private final double[] offset;
  private final double[] rate;
  private final BitSet supported = new BitSet();
  private final BitSet bearing = new BitSet();
  private final Map<Integer, Map<Integer, Double>> tiedTo = new TreeMap<>();

  /**
   * For each DOF that a link moves, the origin of that link. These stay among the unknowns here.
   */
  private final Map<Integer, String> linked;

  private final LinkedSupports moved;
  private final double firstLoadFactor;

  /** Eliminates the conditions, whose values ramp from those of the starting DOFs. */
  public Elimination(
      DofNumbering numbering, Definition definition, double[] start, double firstLoadFactor) {
    this.firstLoadFactor = firstLoadFactor;
    linked = linkedDofs(numbering, definition.links());
    moved = new LinkedSupports(definition);
    Map<Integer, Expression> dependents = eliminate(numbering, definition.conditions(), start);
    bearing.or(supported);
    Stream.of(dependents, linked).forEach(byDof -> byDof.keySet().forEach(bearing::set));
    int dofs = numbering.count();
    BitSet isDependent = new BitSet();
    dependents.keySet().forEach(isDependent::set);
    dofOfUnknown = IntStream.range(0, dofs).filter(dof -> !isDependent.get(dof)).toArray();
    int[] unknownOfDof = new int[dofs];
    for (int unknown = 0; unknown < dofOfUnknown.length; unknown++) {
      unknownOfDof[dofOfUnknown[unknown]] = unknown;
    }
    termStart = new int[dofs + 1];
    offset = new double[dofs];
    rate = new double[dofs];
    IntArrayList unknowns = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int dof = 0; dof < dofs; dof++) {
      if (isDependent.get(dof)) {
        Expression expression = Objects.requireNonNull(dependents.get(dof));
        expression.weights.keySet().forEach(master -> unknowns.add(unknownOfDof[master]));
        expression.weights.values().forEach(weight -> weights.add(weight));
        offset[dof] = expression.offset.constant();
        rate[dof] = expression.offset.rate();
      } else {
        unknowns.add(unknownOfDof[dof]);
        weights.add(1);
      }
      termStart[dof + 1] = unknowns.size();
    }
    termUnknown = unknowns.toArray();
    termWeight = weights.toArray();
    moved.requireExact(this, numbering);
  }

  private static Map<Integer, String> linkedDofs(DofNumbering numbering, List<Link> links) {
    Map<Integer, String> origins = new HashMap<>();
    for (Link link : links) {
      for (Field field : link.translations()) {
        origins.put(numbering.index(new Dof(link.node(), field)), link.origin());
      }
    }
    return origins;
  }

  /**
   * Ties are eliminated first, and never through a supported DOF, so that its reaction includes the
   * tied forces.
   */
  private Map<Integer, Expression> eliminate(
      DofNumbering numbering, List<Condition> conditions, double[] start) {
    List<Condition> supports = conditions.stream().filter(Condition::isSupport).toList();
    supports.forEach(
        support ->
            terms(numbering, moved.onMasters(support.terms())).keySet().forEach(supported::set));
    Substitutions substitutions = new Substitutions();
    for (Condition condition : conditions) {
      if (!condition.isSupport()) {
        impose(numbering, condition, start, substitutions);
      }
    }
    substitutions.dependents().forEach((dof, tie) -> tiedTo.put(dof, new TreeMap<>(tie.weights)));
    supports.forEach(support -> impose(numbering, support, start, substitutions));
    return substitutions.dependents();
  }

  private void impose(
      DofNumbering numbering, Condition condition, double[] start, Substitutions substitutions) {
    Map<Integer, Double> terms =
        terms(
            numbering,
            condition.isSupport() ? moved.onMasters(condition.terms()) : condition.terms());
    Dof first = condition.terms().keySet().iterator().next();
    if (terms.isEmpty() && condition.value().orElse(0) != 0) {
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
    IntUnaryOperator reluctance = dof -> reluctance(dof, dependent);
    if (substitutions.impose(terms, value, reluctance)) {
      return;
    }
    // Ties may have led the support to a linked node.
    Expression left = substitutions.expanded(terms);
    Map<Dof, Double> behind = new LinkedHashMap<>();
    left.weights.forEach((dof, weight) -> behind.put(numbering.dof(dof), weight));
    if (!condition.isSupport()
        || !substitutions.impose(
            terms(numbering, moved.onMasters(behind)), value.plus(-1, left.offset), reluctance)) {
      String subject =
          condition.isSupport()
              ? "the support at " + numbering.describe(first)
              : condition.origin().isEmpty()
                  ? "the tie at " + numbering.describe(first)
                  : condition.origin();
      throw new InvalidModelException(
          subject
              + left.weights.keySet().stream()
                  .filter(linked::containsKey)
                  .findFirst()
                  .map(
                      dof ->
                          " conflicts with "
                              + linked.get(dof)
                              + ", which already moves "
                              + numbering.describe(numbering.dof(dof))
                              + ". Hold or tie its reference node instead")
                  .orElse(" contradicts another support or a tie"));
    }
  }

  private int reluctance(int dof, int dependent) {
    if (linked.containsKey(dof)) {
      return Substitutions.NEVER;
    }
    return supported.get(dof) ? 2 : dof == dependent ? 0 : 1;
  }

  /** Leaves out the DOFs that do not exist: holding the rotation of a truss node is harmless. */
  private static Map<Integer, Double> terms(DofNumbering numbering, Map<Dof, Double> named) {
    Map<Integer, Double> terms = new TreeMap<>();
    named.forEach(
        (dof, coefficient) -> {
          int index = numbering.find(dof);
          if (index >= 0 && coefficient != 0) {
            terms.put(index, coefficient);
          }
        });
    return terms;
  }

  public int unknownCount() {
    return dofOfUnknown.length;
  }

  /** Returns the unknown of a DOF that is one. */
  int unknownOf(int dof) {
    return termUnknown[termStart[dof]];
  }

  public boolean isLinked(int unknown) {
    return linked.containsKey(dofOfUnknown[unknown]);
  }

  public int dofOf(int unknown) {
    return dofOfUnknown[unknown];
  }

  /** Returns whether a force on a DOF can be part of a reaction. */
  public boolean mayBearOnSupport(int dof) {
    return bearing.get(dof);
  }

  public boolean isSupported(int dof) {
    return supported.get(dof);
  }

  /** Returns the part of a DOF that does not depend on the unknowns. */
  public double prescribed(int dof, double loadFactor) {
    return offset[dof] + loadFactor * rate[dof];
  }

  public double rate(int dof) {
    return rate[dof];
  }

  public int termStart(int dof) {
    return termStart[dof];
  }

  public int termUnknown(int term) {
    return termUnknown[term];
  }

  public double termWeight(int term) {
    return termWeight[term];
  }

  /** Returns all DOFs. */
  public double[] expand(double[] unknowns, double loadFactor) {
    double[] values = expandChange(unknowns, loadFactor);
    for (int dof = 0; dof < values.length; dof++) {
      values[dof] += offset[dof];
    }
    return values;
  }

  /** Returns the change of all DOFs. */
  public double[] expandChange(double[] unknownChange, double loadChange) {
    double[] values = new double[offset.length];
    for (int dof = 0; dof < values.length; dof++) {
      values[dof] = change(dof, unknownChange, loadChange);
    }
    return values;
  }

  double change(int dof, double[] unknownChange, double loadChange) {
    double change = loadChange * rate[dof];
    for (int term = termStart[dof]; term < termStart[dof + 1]; term++) {
      change += termWeight[term] * unknownChange[termUnknown[term]];
    }
    return change;
  }

  /** Adds Tᵀ forces to {@code reduced}. */
  public void reduce(double[] forces, double[] reduced) {
    for (int dof = 0; dof < forces.length; dof++) {
      for (int term = termStart[dof]; term < termStart[dof + 1]; term++) {
        reduced[termUnknown[term]] += termWeight[term] * forces[dof];
      }
    }
  }

  /** Returns the reactions, given internal minus external force on all DOFs. */
  public double[] reactions(double[] imbalance) {
    double[] reactions = imbalance.clone();
    tiedTo.forEach(
        (dof, masters) -> {
          masters.forEach((master, weight) -> reactions[master] += weight * imbalance[dof]);
          reactions[dof] = 0;
        });
    for (int dof = 0; dof < reactions.length; dof++) {
      if (!supported.get(dof)) {
        reactions[dof] = 0;
      }
    }
    return reactions;
  }

  /** Takes the final number of each unknown. */
  Gauge gauge(String name, int dof, IntUnaryOperator renumbered) {
    int[] unknowns = Arrays.copyOfRange(termUnknown, termStart[dof], termStart[dof + 1]);
    for (int unknown : unknowns) {
      if (isLinked(unknown)) {
        throw new InvalidModelException(
            name
                + " follows "
                + linked.get(dofOfUnknown[unknown])
                + ", so it cannot end or control a path. Name the reference node instead");
      }
    }
    return Gauge.linear(
        name,
        Arrays.stream(unknowns).map(renumbered).toArray(),
        Arrays.copyOfRange(termWeight, termStart[dof], termStart[dof + 1]),
        rate[dof],
        offset[dof]);
  }
}
