package org.equipath.io.internal.deck.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.elements.internal.constraint.Joints;
import org.equipath.io.InputException;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.Place;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;
import org.equipath.model.internal.Condition;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Link;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a deck, as a model takes them: ties, links, and elements with forces of their
 * own.
 */
public final class Constraints {
  private record Joint(Element element, int[] nodes) {}

  final DeckMesh mesh;
  final NodeDofs dofs;
  final Surfaces surfaces;
  final Reading reading;
  final Joints joints;

  /** Where the first constraint stands that switches NLGEOM on in CalculiX. */
  public @Nullable Place nonlinear;

  /** The DOFs by which pre-tension sections are shortened. */
  public final Set<Dof> tightened = new HashSet<>();

  /** By the reference node of each cavity. */
  public final Map<Integer, Optional<Double>> fluidDensities = new HashMap<>();

  private final List<Condition> ties = new ArrayList<>();
  private final Map<Integer, Link> links = new LinkedHashMap<>();
  private final List<Joint> elements = new ArrayList<>();

  /** Links whose node is to turn with its masters, once it is known to have rotations. */
  private final List<Link> turning = new ArrayList<>();

  public Constraints(
      Outline outline, DeckMesh mesh, NodeDofs dofs, Surfaces surfaces, Reading reading) {
    this.mesh = mesh;
    this.dofs = dofs;
    this.surfaces = surfaces;
    this.reading = reading;
    joints = new Joints(mesh.dimension(), typicalStiffness());
    mesh.members.stream()
        .filter(member -> member.nodes.length > member.shape().nodeCount())
        .forEach(this::tieNinthNode);
    for (Outline.Scope scope : outline.scopes()) {
      for (Block block : scope.blocks()) {
        switch (block.keyword) {
          case "EQUATION" -> new EquationReader(this, scope.name()).read(block);
          case "RIGIDBODY" -> new RigidBodyReader(this, scope.name()).read(block);
          case "COUPLING", "KINEMATICCOUPLING", "DISTRIBUTINGCOUPLING" ->
              new CouplingReader(this, outline, scope).read(block);
          case "MPC" -> new MpcReader(this, scope.name()).read(block);
          case "FLUIDCAVITY" -> new CavityReader(this, outline, scope.name()).read(block);
          case "TIE" -> new TieReader(this, scope.name()).read(block);
          default -> {}
        }
      }
    }
    // These give elements other nodes, so the rest must have seen the mesh whole.
    outline
        .scopes()
        .forEach(
            scope ->
                scope
                    .all("PRE-TENSIONSECTION", "RELEASE")
                    .forEach(new CutReader(this, scope)::read));
    boolean hasGrown = true;
    while (hasGrown) {
      hasGrown = turning.removeIf(this::tieRotations);
    }
  }

  private double typicalStiffness() {
    for (DeckMesh.Member member : mesh.members) {
      if (member.element != null && member.nodes.length == member.shape().nodeCount()) {
        ElementOutput out = new ElementOutput(member.element);
        member.element.evaluate(
            new ElementInput(
                mesh.coordinates(member.nodes),
                new double[out.forces().length],
                new double[out.history().length]),
            out);
        double stiffness =
            IntStream.range(0, Math.min(2, out.forces().length))
                .mapToDouble(i -> out.tangent()[i][i])
                .sum();
        return stiffness > 0 ? stiffness : 1;
      }
    }
    return 1;
  }

  private void tieNinthNode(DeckMesh.Member member) {
    double[] weights = ShapeFunctions.of(Shape.QUAD8).values(new double[3]);
    Map<Integer, Double> masters = new LinkedHashMap<>();
    IntStream.range(0, weights.length)
        .forEach(a -> masters.merge(member.nodes[a], weights[a], Double::sum));
    follow(member.nodes[weights.length], masters, true, "element " + mesh.elements.name(member.id));
    member.nodes = Arrays.copyOf(member.nodes, weights.length);
  }

  static String origin(Block block, Place place) {
    return "the " + block.title() + " at " + place;
  }

  void tie(@Nullable Dof dependent, Map<Dof, Double> terms, String origin) {
    Map<Dof, Double> sorted =
        new TreeMap<>(Comparator.comparingInt(Dof::node).thenComparing(dof -> dof.field().name()));
    sorted.putAll(terms);
    sorted.values().removeIf(coefficient -> coefficient == 0);
    sorted.keySet().forEach(dof -> dofs.add(dof.node(), List.of(dof.field())));
    ties.add(Condition.tie(dependent, sorted, origin));
  }

  /** Gives some fields of a node the weighted mean of those of its masters. */
  void equate(int node, Map<Integer, Double> masters, List<Field> fields, String origin) {
    for (Field field : fields) {
      Map<Dof, Double> terms = new HashMap<>(Map.of(new Dof(node, field), -1.0));
      masters.forEach((master, weight) -> terms.merge(new Dof(master, field), weight, Double::sum));
      tie(new Dof(node, field), terms, origin);
    }
  }

  /** Makes a node move with masters on a rigid arm, and if asked, turn with them. */
  void follow(int node, Map<Integer, Double> masters, boolean turns, String origin) {
    Link link = new Link(node, masters, joints.dimension(), origin);
    double[] arm = new double[3];
    double reach = 0;
    for (Map.Entry<Integer, Double> master : masters.entrySet()) {
      double[] span = Vectors.minus(mesh.coordinates(node), mesh.coordinates(master.getKey()));
      Vectors.addTo(arm, master.getValue(), span);
      reach = Math.max(reach, Vectors.norm(span));
    }
    if (Vectors.norm(arm) <= 1e-6 * reach) {
      equate(node, masters, link.translations(), origin);
    } else {
      Link earlier = links.putIfAbsent(node, link);
      if (earlier != null && !earlier.masters().equals(masters)) {
        throw new InputException(
            origin
                + " conflicts with "
                + earlier.origin()
                + ": both move node "
                + mesh.nodes.name(node));
      }
      dofs.add(node, link.translations());
      masters
          .keySet()
          .forEach(
              master -> {
                dofs.add(master, link.translations());
                dofs.add(master, link.rotations());
              });
    }
    if (turns) {
      turning.add(link);
    }
  }

  private boolean tieRotations(Link link) {
    boolean hasRotations = dofs.hasRotations(link.node());
    if (hasRotations) {
      equate(link.node(), link.masters(), link.rotations(), link.origin());
    }
    return hasRotations;
  }

  /** Keeps a node from turning against a master about some axes. */
  void holdAbout(int node, int master, List<double[]> axes, String origin) {
    if (axes.size() == joints.rotations().size()) {
      equate(node, Map.of(master, 1.0), joints.rotations(), origin);
    } else if (!axes.isEmpty()) {
      add(joints.about(axes), node, master);
    }
  }

  void add(Element element, int... nodes) {
    IntStream.range(0, nodes.length).forEach(a -> dofs.add(nodes[a], element.fields(a)));
    elements.add(new Joint(element, nodes));
  }

  /** Returns the groups of nodes that constraints hold together. */
  public Stream<int[]> groups() {
    return Stream.of(
            ties.stream().map(tie -> tie.terms().keySet().stream().mapToInt(Dof::node).toArray()),
            links.values().stream()
                .map(
                    link ->
                        IntStream.concat(
                                IntStream.of(link.node()),
                                link.masters().keySet().stream().mapToInt(master -> master))
                            .toArray()),
            elements.stream().map(Joint::nodes))
        .flatMap(group -> group);
  }

  public void addTo(ModelBuilder builder, boolean largeDisplacements) {
    Definition definition = Definition.of(builder);
    Arrays.stream(mesh.auxiliaryNodes.toArray()).forEach(definition.nodes()::markAuxiliary);
    definition.conditions().addAll(ties);
    definition.links().addAll(links.values());
    if (!largeDisplacements) {
      definition.linearizeLinks();
    }
    for (Joint joint : elements) {
      definition.addJoint(
          largeDisplacements ? joint.element() : joint.element().linearized(), joint.nodes());
    }
  }
}
