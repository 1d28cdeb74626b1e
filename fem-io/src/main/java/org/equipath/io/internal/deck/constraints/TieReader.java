package org.equipath.io.internal.deck.constraints;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Field;
import org.equipath.element.internal.Rotation;
import org.equipath.elements.internal.kinematics.StructuralElement;
import org.equipath.io.internal.deck.mesh.Catalog;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.model.Dof;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.hipparchus.util.MathArrays;

/** Reads *TIE: lines of a slave surface and a master surface. */
record TieReader(Constraints constraints, String scope) {
  /**
   * By default a node is tied within this share of a master facet's size, beyond the thickness of
   * shells.
   */
  private static final double TOLERANCE = 0.05;

  private record Foot(Facet facet, double[] natural, double distance) {}

  void read(Block block) {
    if (block.lineList().isEmpty()) {
      throw block.error("*TIE needs a line: slave surface, master surface");
    }
    for (DataLine line : block.lines()) {
      line.atMost(2, "slave surface, master surface");
      tie(
          block,
          line.place(),
          Catalog.qualified(scope, line.text(0)),
          Catalog.qualified(scope, line.text(1)));
    }
  }

  private void tie(Block block, Place place, String slave, String master) {
    DeckMesh mesh = constraints.mesh;
    Surfaces surfaces = constraints.surfaces;
    Set<Integer> nodes = new LinkedHashSet<>(surfaces.areas(slave, place).keySet());
    nodes.removeAll(surfaces.areas(master, place).keySet());
    if (block.has("TIEDNSET")) {
      nodes.retainAll(
          Arrays.stream(mesh.nodes.resolve(scope, block.required("TIEDNSET"), place))
              .boxed()
              .collect(Collectors.toSet()));
    }
    List<Facet> masters = facets(master, place);
    List<Facet> slaves = surfaces.isOfNodes(slave) ? List.of() : facets(slave, place);
    double given =
        block.has("POSITIONTOLERANCE")
            ? block.value("POSITIONTOLERANCE").number(0, "POSITION TOLERANCE")
            : 0;
    double thickness = largest(masters, Facet::reach) + largest(slaves, Facet::reach);
    ToDoubleFunction<Facet> tolerance =
        facet ->
            block.has("TIEDNSET")
                ? facet.size + thickness
                : (given > 0 ? given + 1e-9 * facet.size : TOLERANCE * facet.size) + thickness / 2;
    Function<double[], Stream<Facet>> near =
        index(
            masters,
            largest(masters, facet -> facet.size + tolerance.applyAsDouble(facet))
                + largest(slaves, facet -> facet.size));
    Mortar mortar = new Mortar();
    for (Facet facet :
        block.choice("TYPE", "").equals("NODETOSURFACE") ? List.<Facet>of() : slaves) {
      mortar.add(
          facet,
          near.apply(facet.centre)
              .filter(other -> faces(facet, other, tolerance.applyAsDouble(other)))
              .toList());
    }
    Map<Integer, Map<Integer, Double>> tied = new LinkedHashMap<>();
    for (int node : nodes) {
      double[] x = mesh.coordinates(node);
      near.apply(x)
          .filter(
              facet ->
                  MathArrays.distance(x, facet.centre)
                      <= facet.size + tolerance.applyAsDouble(facet))
          .map(facet -> foot(facet, x))
          .filter(foot -> foot.distance() <= tolerance.applyAsDouble(foot.facet()))
          .min(Comparator.comparingDouble(Foot::distance))
          .ifPresent(
              foot -> tied.put(node, pruned(mortar.weights(node).orElseGet(() -> weights(foot)))));
    }
    if (tied.isEmpty() && !nodes.isEmpty()) {
      throw place.error(
          "no node of "
              + slave
              + " is near enough to "
              + master
              + " to be tied. A POSITION TOLERANCE widens the search");
    }
    nodes.removeAll(tied.keySet());
    if (!nodes.isEmpty()) {
      Warnings.warn(
          "{}: {} nodes of {}, such as {}, are too far from {} to be tied.",
          place,
          nodes.size(),
          slave,
          mesh.nodes.name(nodes.iterator().next()),
          master);
    }
    tied.forEach(
        (node, weights) ->
            attach(
                block, place, node, weights, largest(masters.subList(0, 1), facet -> facet.size)));
  }

  private List<Facet> facets(String surface, Place place) {
    return constraints.surfaces.named(surface, place).stream()
        .map(face -> new Facet(constraints.mesh, face))
        .toList();
  }

  private static double largest(List<Facet> facets, ToDoubleFunction<Facet> size) {
    return facets.stream().mapToDouble(size).max().orElse(0);
  }

  /** Returns the search for the facets whose centres may be within a distance of a point. */
  private static Function<double[], Stream<Facet>> index(List<Facet> facets, double distance) {
    BiFunction<double[], Integer, List<Long>> cell =
        (x, neighbour) ->
            List.of(
                (long) Math.floor(x[0] / distance) + neighbour % 3,
                (long) Math.floor(x[1] / distance) + neighbour / 3 % 3,
                (long) Math.floor(x[2] / distance) + neighbour / 9);
    Map<List<Long>, List<Facet>> byCell =
        facets.stream().collect(Collectors.groupingBy(facet -> cell.apply(facet.centre, 13)));
    return x ->
        IntStream.range(0, 27)
            .boxed()
            .flatMap(
                neighbour -> byCell.getOrDefault(cell.apply(x, neighbour), List.of()).stream());
  }

  /** Returns whether two facets of one dimension lie along each other. */
  private static boolean faces(Facet slave, Facet master, double tolerance) {
    double[] span = Vectors.minus(master.centre, slave.centre);
    if (slave.shape.dimension() != master.shape.dimension()
        || Vectors.norm(span) > slave.size + master.size + tolerance) {
      return false;
    }
    boolean isLine = slave.shape.dimension() == 1;
    Function<Facet, double[]> direction =
        facet ->
            isLine
                ? StructuralElement.unit(
                    Vectors.minus(facet.corners().get(1), facet.corners().get(0)))
                : facet.normal();
    double[] own = direction.apply(slave);
    double gap =
        isLine ? Vectors.norm(Rotation.cross(span, own)) : Math.abs(Vectors.dot(span, own));
    return Math.abs(Vectors.dot(own, direction.apply(master))) > 0.8
        && gap <= tolerance + 0.3 * Vectors.norm(span);
  }

  private static Foot foot(Facet facet, double[] x) {
    double[] natural = facet.within(facet.foot(x));
    return new Foot(facet, natural, MathArrays.distance(x, facet.at(natural)));
  }

  private static Map<Integer, Double> weights(Foot foot) {
    Map<Integer, Double> weights = new TreeMap<>();
    double[] values = foot.facet().values(foot.natural());
    IntStream.range(0, values.length)
        .forEach(a -> weights.merge(foot.facet().nodes[a], values[a], Double::sum));
    return weights;
  }

  /** Drops the weights that come from rounded coordinates. */
  private static Map<Integer, Double> pruned(Map<Integer, Double> weights) {
    weights.values().removeIf(weight -> Math.abs(weight) < 1e-6);
    double sum = weights.values().stream().mapToDouble(weight -> weight).sum();
    weights.replaceAll((node, weight) -> weight / sum);
    return weights;
  }

  /** Masters with rotations carry the node across a gap. On others it is moved to close the gap. */
  private void attach(
      Block block, Place place, int node, Map<Integer, Double> masters, double size) {
    DeckMesh mesh = constraints.mesh;
    String origin = Constraints.origin(block, place);
    if (masters.keySet().stream().allMatch(constraints.dofs::hasRotations)) {
      constraints.follow(node, masters, !block.has("NOROTATION"), origin);
      return;
    }
    double[] target = new double[3];
    masters.forEach((master, weight) -> Vectors.addTo(target, weight, mesh.coordinates(master)));
    if (constraints.dofs.hasRotations(node)) {
      Warnings.warn(
          "{}: the master surface has no rotations, so this tie is a hinge for the shell or beam.",
          place);
    } else if (block.choice("ADJUST", "YES").equals("YES")) {
      mesh.place(node, target);
    } else if (MathArrays.distance(target, mesh.coordinates(node)) > 1e-3 * size) {
      Warnings.warn(
          "{}: with ADJUST=NO, the gap of this tie keeps its direction as the structure turns.",
          place);
    }
    constraints.equate(node, masters, constraints.joints.translations(), origin);
    if (Stream.concat(Stream.of(node), masters.keySet().stream())
        .allMatch(any -> constraints.dofs.exists(new Dof(any, Field.EPOT)))) {
      constraints.equate(node, masters, List.of(Field.EPOT), origin);
    }
  }
}
