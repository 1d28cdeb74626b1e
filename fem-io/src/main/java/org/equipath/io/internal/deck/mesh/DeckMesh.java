package org.equipath.io.internal.deck.mesh;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equipath.element.Element;
import org.equipath.element.ElementType;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.io.internal.deck.properties.DeckSection;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** The nodes and elements of a deck, with all instances placed. */
public final class DeckMesh {
  /** An element as the deck gives it. Its section comes later, and on a boundary it has none. */
  public static final class Member {
    public final int id;
    public ElementType type;
    public int[] nodes;
    public final Place place;
    public @Nullable DeckSection section;
    public @Nullable Element element;

    /** The element of its initial stress alone. */
    public @Nullable Element stress;

    /** The node toward which axis 1 of a beam points, or 0. */
    public int thirdNode;

    /** Whether it only serves a constraint, and needs no section. */
    public boolean isAuxiliary;

    /** Whether a mesher wrote it, so that a plane element may run clockwise. */
    public boolean isFromGmsh;

    Member(int id, ElementType type, int[] nodes, Place place) {
      this.id = id;
      this.type = type;
      this.nodes = nodes;
      this.place = place;
    }

    public Shape shape() {
      return element == null ? type.shape() : element.shape();
    }

    /** Membranes count as shells. */
    public boolean isShell() {
      return element != null && shape().dimension() == 2 && element.fields(0).contains(Field.U3);
    }

    public boolean isRing() {
      return type.name().startsWith("CAX");
    }

    /** Returns the fields of its last node, which has no further ones in the built-in types. */
    public List<Field> motion() {
      return element == null
          ? List.of()
          : element.fields(nodes.length - 1).stream().filter(Field.STANDARD::contains).toList();
    }

    /** Returns a rule that integrates its mass. */
    public Integration rule() {
      return isRing() ? Integration.of(shape(), 3).revolved() : Integration.of(shape(), 3);
    }

    public boolean isBeam() {
      return section != null && section.isBeam();
    }
  }

  public final Catalog nodes = new Catalog("node");
  public final Catalog elements = new Catalog("element");
  public final List<Member> members = new ArrayList<>();

  /** The normals that lines of *NODE give. */
  public final IntObjectHashMap<double[]> normals = new IntObjectHashMap<>();

  public final IntHashSet auxiliaryNodes = new IntHashSet();

  private final DoubleArrayList coordinates = new DoubleArrayList();

  int addNode(String scope, long number, double[] x, Place place) {
    int id = nodes.define(scope, number, place);
    if (!Vectors.isFinite(x)) {
      throw place.error("the coordinates of node " + nodes.name(id) + " are not finite");
    }
    coordinates.add(x, 0, 3);
    return id;
  }

  /** Adds a node that a constraint needs, under a name such as RELEASE.12. */
  public int addAuxiliaryNode(String purpose, double[] x, Place place) {
    int node = addNode(purpose, nodes.count() + 1L, x, place);
    auxiliaryNodes.add(node);
    return node;
  }

  /** Returns 2 if no element but a spring moves along z, and else 3. */
  public int dimension() {
    List<Member> solid =
        members.stream()
            .filter(member -> member.element != null && !member.type.name().startsWith("SPRING"))
            .toList();
    return solid.isEmpty()
            || solid.stream()
                .anyMatch(member -> requireNonNull(member.element).fields(0).contains(Field.U3))
        ? 3
        : 2;
  }

  public void place(int node, double[] x) {
    System.arraycopy(x, 0, coordinates.buffer, 3 * nodes.position(node), 3);
  }

  int addElement(String scope, long number, ElementType type, int[] connected, Place place) {
    int id = elements.define(scope, number, place);
    members.add(new Member(id, type, connected, place));
    return id;
  }

  public Member member(int id) {
    return members.get(elements.position(id));
  }

  /** Returns x, y and z of each of the nodes. */
  public double[] coordinates(int... ids) {
    double[] x = new double[3 * ids.length];
    for (int a = 0; a < ids.length; a++) {
      System.arraycopy(coordinates.buffer, 3 * nodes.position(ids[a]), x, 3 * a, 3);
    }
    return x;
  }

  /** Moves the nodes from a position on. */
  void move(int first, UnaryOperator<double[]> motion) {
    for (int position = first; position < nodes.count(); position++) {
      int node = nodes.id(position);
      double[] x = coordinates(node);
      place(node, motion.apply(x));
      if (normals.containsKey(node)) {
        normals.put(
            node,
            Vectors.minus(motion.apply(Vectors.plus(x, 1, normals.get(node))), coordinates(node)));
      }
    }
  }
}
