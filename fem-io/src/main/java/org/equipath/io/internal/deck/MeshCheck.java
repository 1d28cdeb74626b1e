package org.equipath.io.internal.deck;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Shape;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.io.internal.deck.constraints.Constraints;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.steps.StepReader;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.hipparchus.util.MathArrays;

/**
 * Finds the usual mistakes of a mesh: loose parts, nodes that were not merged, and doubled
 * elements.
 */
final class MeshCheck {
  /** Nodes coincide within this share of the model's size. */
  private static final double SAME_PLACE = 1e-7;

  private final DeckMesh mesh;
  private final List<DeckMesh.Member> members;
  private final BitSet constrained = new BitSet();

  /** By position, a node that is nearer to the root of the node's part. */
  private final int[] parent;

  MeshCheck(DeckMesh mesh, Constraints constraints) {
    this.mesh = mesh;
    members = mesh.members.stream().filter(member -> member.element != null).toList();
    parent = IntStream.range(0, mesh.nodes.count()).toArray();
    members.forEach(member -> join(member.nodes));
    Stream.concat(
            constraints.groups(),
            members.stream()
                .filter(member -> member.type.name().startsWith("SPRING"))
                .map(member -> member.nodes))
        .forEach(
            group -> {
              join(group);
              Arrays.stream(group).map(mesh.nodes::position).forEach(constrained::set);
            });
  }

  private int part(int node) {
    int position = mesh.nodes.position(node);
    while (parent[position] != position) {
      parent[position] = parent[parent[position]];
      position = parent[position];
    }
    return position;
  }

  private void join(int[] nodes) {
    for (int node : nodes) {
      parent[part(node)] = part(nodes[0]);
    }
  }

  void check(StepReader steps) {
    Optional<String> unmerged = unmergedNodes();
    unmerged.ifPresent(
        text ->
            Warnings.warn(
                "{}: {}. If that is no crack or hinge, merge them.",
                new Place(members.get(0).place.file(), 0),
                text));
    warnOfDoubles();
    BitSet held = new BitSet();
    steps.supportedNodes().forEach(node -> held.set(part(node)));
    members.stream()
        .filter(member -> member.shape() == Shape.POINT)
        .forEach(member -> held.set(part(member.nodes[0])));
    BitSet loaded = new BitSet();
    steps.loadedNodes().forEach(node -> loaded.set(part(node)));
    List<DeckMesh.Member> loose =
        held.isEmpty()
            ? List.of()
            : members.stream().filter(member -> !held.get(part(member.nodes[0]))).toList();
    loose.stream()
        .max(Comparator.comparing(member -> loaded.get(part(member.nodes[0]))))
        .ifPresent(
            first -> {
              long size =
                  loose.stream()
                      .filter(member -> part(member.nodes[0]) == part(first.nodes[0]))
                      .count();
              String cause =
                  "element "
                      + mesh.elements.name(first.id)
                      + " is in a loose part of "
                      + size
                      + (size == 1 ? " element" : " elements")
                      + ", which has no support and is not connected to the rest";
              if (loaded.get(part(first.nodes[0]))) {
                throw first.place.error(cause + unmerged.map(text -> ". " + text).orElse(""));
              }
              Warnings.warn("{}: {}.", first.place, cause);
            });
  }

  /** Sorts the nodes along a skew line, on which those at one place come together. */
  private Optional<String> unmergedNodes() {
    BitSet used = new BitSet();
    members.forEach(
        member -> Arrays.stream(member.nodes).forEach(node -> used.set(mesh.nodes.position(node))));
    used.andNot(constrained);
    int[] nodes = used.stream().map(mesh.nodes::id).toArray();
    double[] x = mesh.coordinates(nodes);
    double size = TangentDerivative.size(x);
    long[] keys = new long[nodes.length];
    Arrays.setAll(
        keys,
        a ->
            (Math.round(
                        (0.5377 * (x[3 * a] - x[0])
                                + 0.7213 * (x[3 * a + 1] - x[1])
                                + 0.4361 * (x[3 * a + 2] - x[2]))
                            / (SAME_PLACE * size))
                    << Integer.SIZE)
                + a);
    Arrays.sort(keys);
    int count = 0;
    String example = "";
    for (int i = 0; i < keys.length; i++) {
      for (int j = i + 1;
          j < keys.length && (keys[j] >> Integer.SIZE) <= (keys[i] >> Integer.SIZE) + 1;
          j++) {
        int a = nodes[(int) keys[i]];
        int b = nodes[(int) keys[j]];
        if (MathArrays.distance(mesh.coordinates(a), mesh.coordinates(b)) <= SAME_PLACE * size) {
          example =
              count++ > 0
                  ? example
                  : "Nodes "
                      + mesh.nodes.name(a)
                      + " and "
                      + mesh.nodes.name(b)
                      + " are coincident, but not merged";
          break;
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(example + (count > 1 ? ", as are " + (count - 1) + " more" : ""));
  }

  /** Elements with other sections may share their nodes on purpose, as the layers of a beam do. */
  private void warnOfDoubles() {
    LongObjectHashMap<DeckMesh.Member> byNodes = new LongObjectHashMap<>(members.size());
    List<List<DeckMesh.Member>> doubles = new ArrayList<>();
    for (DeckMesh.Member member : members) {
      int[] nodes = member.nodes.clone();
      Arrays.sort(nodes);
      DeckMesh.Member other =
          byNodes.put(
              Arrays.stream(nodes)
                  .asLongStream()
                  .reduce(0, (hash, node) -> hash * 0x9E3779B97F4A7C15L + node),
              member);
      if (other != null
          && Arrays.equals(nodes, Arrays.stream(other.nodes).sorted().toArray())
          && !member.type.name().startsWith("SPRING")
          && (Objects.equals(other.section, member.section) || member.shape().dimension() == 3)) {
        doubles.add(List.of(other, member));
      }
    }
    if (!doubles.isEmpty()) {
      List<DeckMesh.Member> pair = doubles.get(0);
      Warnings.warn(
          "{}: elements {} and {} have the same nodes, so the stiffness there is doubled. That"
              + " holds for {} in all.",
          pair.get(1).place,
          mesh.elements.name(pair.get(0).id),
          mesh.elements.name(pair.get(1).id),
          doubles.size() == 1 ? "1 pair" : doubles.size() + " pairs");
    }
  }
}
