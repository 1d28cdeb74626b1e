package org.equipath.io.internal.deck.constraints;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.elements.internal.constraint.Joints;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.Catalog;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.properties.Orientations;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.problem.internal.Vectors;

/** Reads *COUPLING, *KINEMATIC COUPLING and *DISTRIBUTING COUPLING. */
record CouplingReader(Constraints constraints, Outline outline, Outline.Scope scope) {
  private static final double[][] GLOBAL = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  void read(Block block) {
    DeckMesh mesh = constraints.mesh;
    if (block.is("DISTRIBUTINGCOUPLING")) {
      ofElement(block);
      return;
    }
    int reference = mesh.nodes.one(scope.name(), block.required("REFNODE"), block.place);
    Map<Integer, BitSet> coupled = new LinkedHashMap<>();
    if (block.is("KINEMATICCOUPLING")) {
      for (DataLine line : block.lines()) {
        Arrays.stream(mesh.nodes.resolve(scope.name(), line.text(0), line.place()))
            .forEach(
                node -> coupled.computeIfAbsent(node, unused -> new BitSet()).or(range(line, 1)));
      }
    } else {
      if (block.options.size() != 1) {
        throw block.error("*COUPLING needs one *KINEMATIC or *DISTRIBUTING after it");
      }
      Block kind = block.options.get(0);
      BitSet named = kind.lineList().isEmpty() ? range(kind.onlyLine(), 0) : new BitSet();
      kind.lines().forEach(line -> named.or(range(line, 0)));
      Map<Integer, Double> areas =
          constraints.surfaces.areas(
              Catalog.qualified(scope.name(), block.required("SURFACE")), block.place);
      if (block.has("INFLUENCERADIUS")) {
        areas =
            constraints.surfaces.areasWithin(
                Catalog.qualified(scope.name(), block.required("SURFACE")),
                block.place,
                mesh.coordinates(reference),
                block.value("INFLUENCERADIUS").number(0, "INFLUENCE RADIUS"));
      }
      if (kind.is("DISTRIBUTING")) {
        distribute(
            block,
            reference,
            weighted(areas, reference, kind.choice("WEIGHTINGMETHOD", "UNIFORM")),
            named);
        return;
      }
      areas.keySet().forEach(node -> coupled.put(node, named));
    }
    coupled.remove(reference);
    coupled.forEach((node, named) -> couple(block, node, reference, named));
  }

  /** Returns the DOFs, from 0, of a first and a last one in a line. With neither, it is all six. */
  private static BitSet range(DataLine line, int field) {
    line.atMost(field + 2, "first DOF, last DOF");
    int first = line.has(field) ? line.integer(field, "the first DOF", 1, 6) : 1;
    BitSet range = new BitSet();
    range.set(
        first - 1,
        line.has(field + 1)
            ? line.integer(field + 1, "the last DOF", first, 6)
            : line.has(field) ? first : 6);
    return range;
  }

  private void couple(Block block, int node, int reference, BitSet named) {
    Joints joints = constraints.joints;
    String origin = Constraints.origin(block, block.place);
    List<double[]> along = axes(block, node, named, joints.translations());
    List<double[]> about = axes(block, node, named, joints.rotations());
    boolean isWhole = along.size() == joints.dimension();
    if (isWhole) {
      constraints.follow(
          node, Map.of(reference, 1.0), about.size() == joints.rotations().size(), origin);
    } else if (!along.isEmpty()) {
      constraints.add(joints.along(along), node, reference);
    }
    if (constraints.dofs.hasRotations(node)
        && !(isWhole && about.size() == joints.rotations().size())) {
      constraints.holdAbout(node, reference, about, origin);
    }
  }

  private List<double[]> axes(Block block, int node, BitSet named, List<Field> among) {
    int[] numbers = among.stream().mapToInt(Field.STANDARD::indexOf).filter(named::get).toArray();
    double[][] axes =
        block.has("ORIENTATION") && numbers.length % among.size() != 0
            ? new Orientations(outline, scope, constraints.mesh, constraints.reading)
                .named(block.required("ORIENTATION"), block.place, false)
                .inSolid(constraints.mesh.coordinates(node))
            : GLOBAL;
    return Arrays.stream(numbers).mapToObj(number -> axes[number % 3]).toList();
  }

  private Map<Integer, Double> weighted(Map<Integer, Double> areas, int reference, String method) {
    ToDoubleFunction<Integer> distance =
        node ->
            Vectors.norm(
                Vectors.minus(
                    constraints.mesh.coordinates(node), constraints.mesh.coordinates(reference)));
    double farthest = areas.keySet().stream().mapToDouble(distance).max().orElseThrow();
    areas.replaceAll(
        (node, area) -> {
          double r = distance.applyAsDouble(node) / farthest;
          return area
              * switch (method) {
                case "LINEAR" -> 1 - r;
                case "QUADRATIC" -> 1 - r * r;
                case "CUBIC" -> 1 - r * r * (3 - 2 * r);
                default -> 1;
              };
        });
    return areas;
  }

  private void ofElement(Block block) {
    DeckMesh mesh = constraints.mesh;
    DeckMesh.Member member =
        mesh.member(mesh.elements.one(scope.name(), block.required("ELSET"), block.place));
    member.isAuxiliary = true;
    Map<Integer, Double> weights = new LinkedHashMap<>();
    for (DataLine line : block.lines()) {
      double weight = line.atMost(2, "node or set, weight").number(1, "the weight");
      Arrays.stream(mesh.nodes.resolve(scope.name(), line.text(0), line.place()))
          .forEach(node -> weights.merge(node, weight, Double::sum));
    }
    if (constraints.reading.isCalculix(Rule.COUPLING_ELEMENT, block.place)) {
      DoubleFunction<Element> mean = constraints.joints.mean();
      normalized(weights, block)
          .forEach((node, weight) -> constraints.add(mean.apply(weight), member.nodes[0], node));
    } else {
      distribute(block, member.nodes[0], weights, range(new DataLine(block.place, List.of()), 0));
    }
  }

  private static Map<Integer, Double> normalized(Map<Integer, Double> weights, Block block) {
    double sum = weights.values().stream().mapToDouble(weight -> weight).sum();
    if (!(sum > 0)) {
      throw block.error("the weights of this coupling add up to " + sum);
    }
    weights.replaceAll((node, weight) -> weight / sum);
    return weights;
  }

  /**
   * Where rotations are left out, a further node takes the cloud's, and the reference node is
   * hinged to it.
   */
  private void distribute(Block block, int reference, Map<Integer, Double> weights, BitSet named) {
    DeckMesh mesh = constraints.mesh;
    List<double[]> about = axes(block, reference, named, constraints.joints.rotations());
    boolean isHinged = about.size() < constraints.joints.rotations().size();
    int centre =
        isHinged
            ? mesh.addAuxiliaryNode("COUPLING", mesh.coordinates(reference), block.place)
            : reference;
    if (isHinged) {
      constraints.follow(
          centre, Map.of(reference, 1.0), false, Constraints.origin(block, block.place));
      constraints.holdAbout(centre, reference, about, Constraints.origin(block, block.place));
    }
    if (weights.size() < 2 || weights.containsKey(reference)) {
      throw block.error(
          "a distributing coupling needs two or more nodes, and the reference node cannot be one of"
              + " them");
    }
    double[] middle = new double[3];
    normalized(weights, block)
        .forEach((node, weight) -> Vectors.addTo(middle, weight, mesh.coordinates(node)));
    List<Integer> nodes = List.copyOf(weights.keySet());
    List<Element> terms =
        constraints.joints.distributing(
            weights.values().stream().mapToDouble(weight -> weight).toArray(),
            nodes.stream().map(node -> Vectors.minus(mesh.coordinates(node), middle)).toList(),
            nodes.stream().allMatch(constraints.dofs::hasRotations));
    IntStream.range(0, nodes.size())
        .forEach(i -> constraints.add(terms.get(i), centre, nodes.get(i)));
  }
}
