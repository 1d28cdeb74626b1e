package org.equipath.model;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.model.internal.Cell;
import org.equipath.model.internal.Condition;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.Nodes;
import org.equipath.model.internal.terms.NodalLoad;
import org.equipath.problem.InvalidModelException;
import org.jspecify.annotations.Nullable;

/**
 * Collects nodes, elements, supports and loads. Define a node before you use it.
 *
 * <p>Loads and prescribed values are those at load factor 1. Every method throws {@link
 * InvalidModelException} on input that cannot be analysed.
 */
public final class ModelBuilder extends Definition.Holder {
  private final IntHashSet elementIds;
  private @Nullable Solution start;

  ModelBuilder() {
    this(new Definition(new Nodes()), new IntHashSet());
  }

  private ModelBuilder(Definition definition, IntHashSet elementIds) {
    super(definition);
    this.elementIds = elementIds;
  }

  /** Adds a node in the xy plane. */
  public ModelBuilder node(int id, double x, double y) {
    return node(id, x, y, 0);
  }

  /** Adds a node. */
  public ModelBuilder node(int id, double x, double y, double z) {
    definition.nodes().add(id, x, y, z);
    return this;
  }

  /** Sets what messages and results call a node. The default is its number. */
  public ModelBuilder nodeNames(IntFunction<String> names) {
    definition.nodes().setNames(names);
    return this;
  }

  /** Places an element on nodes. */
  public ModelBuilder element(int id, Element element, int... nodes) {
    try {
      int[] positions = positions(element, nodes);
      element.checkGeometry(definition.nodes().coordinates(positions));
      if (!elementIds.add(id)) {
        throw new InvalidModelException("is defined twice");
      }
      definition.cells().add(new Cell(id, element, positions, null, true));
    } catch (InvalidModelException e) {
      throw new InvalidModelException("element " + id + " " + e.getMessage());
    }
    return this;
  }

  /** Holds fields of a node where they start. A field that the node does not carry is ignored. */
  public ModelBuilder fix(int node, Field... fields) {
    for (Field field : fields) {
      fix(Map.of(new Dof(node, field), 1.0));
    }
    return this;
  }

  /** Holds Σ coefficient·DOF where it starts, as an inclined roller does. */
  public ModelBuilder fix(Map<Dof, Double> terms) {
    return condition(terms, OptionalDouble.empty(), true);
  }

  /** Moves a DOF in proportion to the load factor, from where it starts to a value. */
  public ModelBuilder prescribe(int node, Field field, double value) {
    return prescribe(Map.of(new Dof(node, field), 1.0), value);
  }

  /** Moves Σ coefficient·DOF in proportion to the load factor, from where it starts to a value. */
  public ModelBuilder prescribe(Map<Dof, Double> terms, double value) {
    return condition(terms, OptionalDouble.of(finite(value)), true);
  }

  /** Ties DOFs together by Σ coefficient·DOF = 0. Their nodes need belong to no element. */
  public ModelBuilder tie(Map<Dof, Double> terms) {
    return condition(terms, OptionalDouble.empty(), false);
  }

  /** Adds a force or moment that is multiplied by the load factor and keeps its direction. */
  public ModelBuilder load(int node, Field field, double value) {
    return addLoad(new Dof(node, field), new Magnitude(0, finite(value)));
  }

  /** Adds a force or moment that stays constant along the path. */
  public ModelBuilder preload(int node, Field field, double value) {
    return addLoad(new Dof(node, field), new Magnitude(finite(value), 0));
  }

  /**
   * Adds a load that depends on the displacements, such as a pressure that follows a surface.
   *
   * @param unitLoad an element without history, whose forces are the load of magnitude 1
   * @param constant the magnitude at load factor 0
   * @param perLoadFactor what each unit of load factor adds to it
   */
  public ModelBuilder followerLoad(
      Element unitLoad, double constant, double perLoadFactor, int... nodes) {
    if (unitLoad.historySize() > 0) {
      throw new InvalidModelException("a follower load cannot have a history");
    }
    Magnitude magnitude = new Magnitude(finite(constant), finite(perLoadFactor));
    definition.cells().add(new Cell(0, unitLoad, positions(unitLoad, nodes), magnitude, false));
    return this;
  }

  /**
   * Starts the model, at load factor 0, where another with the same nodes and elements ended. The
   * loads of that one do not carry over: repeat those that stay with {@link #preload}.
   */
  public ModelBuilder startFrom(Solution solution) {
    start = solution;
    return this;
  }

  /** Returns a builder with the same contents, which changes independently of this one. */
  public ModelBuilder copy() {
    ModelBuilder copy = new ModelBuilder(definition.copy(), elementIds.clone());
    copy.start = start;
    return copy;
  }

  /**
   * Returns a copy for small displacements, in which each element is {@link Element#linearized}.
   */
  public ModelBuilder linearized() {
    ModelBuilder copy = copy();
    IdentityHashMap<Element, Element> known = new IdentityHashMap<>();
    copy.definition
        .cells()
        .replaceAll(cell -> cell.with(known.computeIfAbsent(cell.element(), Element::linearized)));
    copy.definition.linearizeLinks();
    return copy;
  }

  /** Returns whether any load or prescribed value changes with the load factor. */
  public boolean hasProportionalLoads() {
    return definition.hasProportionalLoads()
        || definition.conditions().stream().anyMatch(support -> support.value().orElse(0) != 0);
  }

  /** Returns the model. The builder stays usable. */
  public Model build() {
    if (elementIds.isEmpty()) {
      throw new InvalidModelException("the model has no elements");
    }
    return new Model(definition.copy(), start);
  }

  private int[] positions(Element element, int[] nodes) {
    int expected = element.shape().nodeCount();
    if (nodes.length != expected) {
      throw new InvalidModelException("needs " + expected + " nodes, but has " + nodes.length);
    }
    try {
      return Arrays.stream(nodes).map(definition.nodes()::position).toArray();
    } catch (InvalidModelException e) {
      throw new InvalidModelException("cannot be placed: " + e.getMessage());
    }
  }

  private ModelBuilder condition(Map<Dof, Double> terms, OptionalDouble value, boolean isSupport) {
    if (terms.values().stream().allMatch(coefficient -> coefficient == 0)) {
      throw new InvalidModelException("a constraint needs a coefficient that is not zero");
    }
    // Sorted, because the order of Map.of changes from run to run.
    Map<Dof, Double> sorted = new LinkedHashMap<>();
    terms.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Dof::node).thenComparing(dof -> dof.field().name())))
        .forEach(term -> sorted.put(defined(term.getKey()), finite(term.getValue())));
    definition.conditions().add(new Condition(sorted, value, isSupport, null, ""));
    return this;
  }

  private ModelBuilder addLoad(Dof dof, Magnitude magnitude) {
    definition.addLoad(new NodalLoad(defined(dof)), magnitude);
    return this;
  }

  private Dof defined(Dof dof) {
    definition.nodes().position(dof.node());
    return dof;
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidModelException("a load or constraint has the value " + value);
    }
    return value;
  }
}
