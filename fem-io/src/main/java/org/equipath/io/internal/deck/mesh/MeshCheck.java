package org.equipath.io.internal.deck.mesh;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Shape;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.internal.Vectors;

/**
 * Finds the usual mistakes of a mesh: loose parts, nodes that were not merged, and doubled
 * elements.
 */
public final class MeshCheck {
  /** Nodes coincide within this share of the model's size, which is the rounding of most decks. */
  private static final double SAME_PLACE = 1e-7;

  /** A direction along which no regular mesh has rows of nodes. */
  private static final double[] SKEW = {0.5377, 0.7213, 0.4361};

  private final DeckMesh mesh;
  private final List<DeckElement> elements;
  private final BitSet constrained = new BitSet();

  /** By position, a node that is nearer to the root of the node's part. */
  private final int[] parent;

  /** Takes the groups of nodes that constraints hold together. */
  public MeshCheck(DeckMesh mesh, List<int[]> groups) {
    this.mesh = mesh;
    elements = mesh.withSection().toList();
    parent = IntStream.range(0, mesh.nodes.count()).toArray();
    elements.forEach(element -> join(element.nodes));
    groups.forEach(this::join);
    Stream<int[]> springs = elements.stream().filter(DeckElement::isSpring).map(DeckElement::nodes);
    Stream.concat(groups.stream(), springs)
        .flatMapToInt(Arrays::stream)
        .forEach(node -> constrained.set(mesh.nodes.position(node)));
  }

  /** A mesher's elements on boundaries, which are of a lower dimension, need no section. */
  public static void requireSections(DeckMesh mesh) {
    int dimension = mesh.withSection().mapToInt(any -> any.shape().dimension()).max().orElse(0);
    List<DeckElement> bare =
        mesh.all().filter(element -> !element.hasSection() && !element.isAuxiliary).toList();
    for (DeckElement element : bare) {
      if (element.shape().dimension() >= dimension || element.isOfType("(SPRING|B).*")) {
        throw element.place.error("element " + element.name() + " has no section");
      }
    }
    if (!bare.isEmpty()) {
      bare.get(0)
          .place
          .warn(
              "{} elements of a lower dimension have no section. They serve as sets only, and carry"
                  + " nothing.",
              bare.size());
    }
  }

  private int part(DeckElement element) {
    return part(element.nodes[0]);
  }

  /** Returns the root of the connected part that a node is in. */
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

  /** Takes the nodes that have a support, and those that have a load, in any step. */
  public void check(IntStream supported, IntStream loadedNodes) {
    Optional<String> unmerged = unmergedNodes();
    Place file = new Place(elements.get(0).place.file(), 0);
    unmerged.ifPresent(text -> file.warn("{}. If that is no crack or hinge, merge them.", text));
    warnOfDoubles();
    BitSet held = new BitSet();
    supported.forEach(node -> held.set(part(node)));
    elements.stream()
        .filter(element -> element.shape() == Shape.POINT)
        .forEach(grounded -> held.set(part(grounded)));
    BitSet loaded = new BitSet();
    loadedNodes.forEach(node -> loaded.set(part(node)));
    List<DeckElement> loose =
        elements.stream().filter(element -> !held.get(part(element))).toList();
    if (held.isEmpty() || loose.isEmpty()) {
      return;
    }
    DeckElement first =
        loose.stream().filter(any -> loaded.get(part(any))).findFirst().orElse(loose.get(0));
    long size = loose.stream().filter(element -> part(element) == part(first)).count();
    String cause =
        "element "
            + first.name()
            + " is in a loose part of "
            + size
            + (size == 1 ? " element" : " elements")
            + ", which has no support and is not connected to the rest";
    if (loaded.get(part(first))) {
      throw first.place.error(cause + unmerged.map(text -> ". " + text).orElse(""));
    }
    first.place.warn("{}.", cause);
  }

  /** Sorts the nodes along a skew line, on which those at one place come together. */
  private Optional<String> unmergedNodes() {
    BitSet used = new BitSet();
    elements.stream()
        .flatMapToInt(element -> Arrays.stream(element.nodes))
        .forEach(node -> used.set(mesh.nodes.position(node)));
    used.andNot(constrained);
    int[] nodes = mesh.nodes.ids().filter(node -> used.get(mesh.nodes.position(node))).toArray();
    double tolerance = SAME_PLACE * TangentDerivative.size(mesh.nodes.coordinates(nodes));
    // A key has the place along the line in its upper half, and the index in its lower half.
    long[] keys = new long[nodes.length];
    for (int a = 0; a < keys.length; a++) {
      double along = Vectors.dot(SKEW, mesh.nodes.span(nodes[0], nodes[a]));
      keys[a] = (Math.round(along / tolerance) << Integer.SIZE) + a;
    }
    Arrays.sort(keys);
    int count = 0;
    String example = "";
    for (int i = 0; i < keys.length; i++) {
      long reach = (keys[i] >> Integer.SIZE) + 1;
      for (int j = i + 1; j < keys.length && (keys[j] >> Integer.SIZE) <= reach; j++) {
        int a = nodes[(int) keys[i]];
        int b = nodes[(int) keys[j]];
        if (Vectors.norm(mesh.nodes.span(a, b)) <= tolerance) {
          if (count++ == 0) {
            String pair = mesh.nodes.name(a) + " and " + mesh.nodes.name(b);
            example = "Nodes " + pair + " are coincident, but not merged";
          }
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
    LongObjectHashMap<DeckElement> byNodes = new LongObjectHashMap<>(elements.size());
    List<List<DeckElement>> doubles = new ArrayList<>();
    for (DeckElement element : elements) {
      int[] nodes = element.nodes.clone();
      Arrays.sort(nodes);
      long key =
          Arrays.stream(nodes)
              .asLongStream()
              .reduce(0, (hash, node) -> hash * 0x9E3779B97F4A7C15L + node);
      DeckElement other = byNodes.put(key, element);
      if (other != null
          && Arrays.equals(nodes, Arrays.stream(other.nodes).sorted().toArray())
          && !element.isSpring()
          && (Objects.equals(other.section, element.section) || element.shape().dimension() == 3)) {
        doubles.add(List.of(other, element));
      }
    }
    if (!doubles.isEmpty()) {
      List<DeckElement> pair = doubles.get(0);
      pair.get(1)
          .place
          .warn(
              "elements {} and {} have the same nodes, so the stiffness there is doubled. That"
                  + " holds for {} in all.",
              pair.get(0).name(),
              pair.get(1).name(),
              doubles.size() == 1 ? "1 pair" : doubles.size() + " pairs");
    }
  }
}
