package org.equipath.elements.internal.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.elements.internal.constraint.Joints;
import org.equipath.model.Dof;
import org.equipath.model.internal.Condition;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Link;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers constraints in the three forms that a model takes: linear ties, links on an arm that
 * turns, and joints, which are elements with forces of their own as unknowns.
 *
 * <p>An {@code origin} says, for messages, where a constraint comes from.
 */
public final class Constraints {
  /**
   * An arm below this share of the distance to the masters comes from rounded coordinates, and is
   * none. Decks commonly give six to eight digits.
   */
  static final double ROUNDING = 1e-6;

  private record Joint(Element element, int[] nodes) {}

  final Mesh mesh;
  final NodeFields fields;
  final Joints joints;
  private final List<Condition> ties = new ArrayList<>();
  private final Map<Integer, Link> links = new LinkedHashMap<>();
  private final List<Joint> elements = new ArrayList<>();

  /** Links whose node is to turn with its masters, once it is known to have rotations. */
  private final List<Link> turning = new ArrayList<>();

  /**
   * Starts with no constraints.
   *
   * @param dimension 2 in the xy plane, or 3
   * @param stiffness a typical one, which scales the equations of joints
   */
  public Constraints(Mesh mesh, NodeFields fields, int dimension, double stiffness) {
    this.mesh = mesh;
    this.fields = fields;
    joints = new Joints(dimension, stiffness);
  }

  /** Returns the sum of the first two diagonal entries of an element's stiffness, or else 1. */
  public static double typicalStiffness(Element element, double[] coordinates) {
    ElementOutput out = new ElementOutput(element);
    int size = out.forces().length;
    double[] history = new double[out.history().length];
    element.evaluate(new ElementInput(coordinates, new double[size], history), out);
    double stiffness =
        IntStream.range(0, Math.min(2, size)).mapToDouble(i -> out.tangent()[i][i]).sum();
    return stiffness > 0 ? stiffness : 1;
  }

  /** Adds Σ coefficient · DOF = 0, which is solved for the dependent DOF if there is one. */
  public void tie(@Nullable Dof dependent, Map<Dof, Double> terms, String origin) {
    Map<Dof, Double> sorted =
        new TreeMap<>(Comparator.comparingInt(Dof::node).thenComparing(dof -> dof.field().name()));
    sorted.putAll(terms);
    sorted.values().removeIf(coefficient -> coefficient == 0);
    sorted.keySet().forEach(dof -> fields.add(dof.node(), List.of(dof.field())));
    ties.add(Condition.tie(dependent, sorted, origin));
  }

  /** Gives some fields of a node the weighted mean of those of its masters. */
  void equate(int node, Map<Integer, Double> masters, List<Field> which, String origin) {
    for (Field field : which) {
      Map<Dof, Double> terms = new HashMap<>(Map.of(new Dof(node, field), -1.0));
      masters.forEach((master, weight) -> terms.merge(new Dof(master, field), weight, Double::sum));
      tie(new Dof(node, field), terms, origin);
    }
  }

  /** Makes a node move with masters on a rigid arm, and if asked, turn with them. */
  public void follow(int node, Map<Integer, Double> masters, boolean turns, String origin) {
    Link link = new Link(node, masters, joints.dimension(), origin);
    double[] arm = new double[3];
    double reach = 0;
    for (Map.Entry<Integer, Double> master : masters.entrySet()) {
      double[] span = mesh.span(master.getKey(), node);
      Vectors.addTo(arm, master.getValue(), span);
      reach = Math.max(reach, Vectors.norm(span));
    }
    if (Vectors.norm(arm) <= ROUNDING * reach) {
      equate(node, masters, link.translations(), origin);
    } else {
      Link earlier = links.putIfAbsent(node, link);
      if (earlier != null && !earlier.masters().equals(masters)) {
        throw new InvalidModelException(
            origin + " conflicts with " + earlier.origin() + ": both move node " + mesh.name(node));
      }
      fields.add(node, link.translations());
      for (int master : masters.keySet()) {
        fields.add(master, link.translations());
        fields.add(master, link.rotations());
      }
    }
    if (turns) {
      turning.add(link);
    }
  }

  /** Makes the ninth node of a quadrilateral follow the centre of the other eight. */
  public void tieCentre(int[] nodes, String origin) {
    double[] weights = ShapeFunctions.of(Shape.QUAD8).values(new double[3]);
    Map<Integer, Double> masters = new LinkedHashMap<>();
    IntStream.range(0, weights.length)
        .forEach(a -> masters.merge(nodes[a], weights[a], Double::sum));
    follow(nodes[weights.length], masters, true, origin);
  }

  /** Keeps a node from turning against a master about some axes. */
  void holdAbout(int node, int master, List<double[]> axes, String origin) {
    if (axes.size() == joints.rotations().size()) {
      equate(node, Map.of(master, 1.0), joints.rotations(), origin);
    } else if (!axes.isEmpty()) {
      add(joints.about(axes), node, master);
    }
  }

  void add(Element joint, int... nodes) {
    fields.add(joint, nodes);
    elements.add(new Joint(joint, nodes));
  }

  /**
   * Ties the rotations of the nodes that are to turn with their masters. Call it after the last
   * constraint, since any may give a node rotations. So may these ties, and hence the loop.
   */
  public void finish() {
    boolean hasGrown = true;
    while (hasGrown) {
      hasGrown = turning.removeIf(this::tieRotations);
    }
  }

  private boolean tieRotations(Link link) {
    boolean hasRotations = fields.hasRotations(link.node());
    if (hasRotations) {
      equate(link.node(), link.masters(), link.rotations(), link.origin());
    }
    return hasRotations;
  }

  /** Returns the groups of nodes that constraints hold together. */
  public List<int[]> groups() {
    List<int[]> groups = new ArrayList<>();
    ties.forEach(tie -> groups.add(tie.terms().keySet().stream().mapToInt(Dof::node).toArray()));
    links.forEach(
        (node, link) ->
            link.masters().keySet().forEach(master -> groups.add(new int[] {node, master})));
    elements.forEach(joint -> groups.add(joint.nodes()));
    return groups;
  }

  public void addTo(Definition model, boolean largeDisplacements) {
    model.conditions().addAll(ties);
    model.links().addAll(links.values());
    if (!largeDisplacements) {
      model.linearizeLinks();
    }
    for (Joint joint : elements) {
      model.addJoint(
          largeDisplacements ? joint.element() : joint.element().linearized(), joint.nodes());
    }
  }
}
