package org.equipath.io.internal.deck.mesh;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equipath.element.Element;
import org.equipath.element.ElementType;
import org.equipath.element.Shape;
import org.equipath.io.internal.deck.properties.DeckSection;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** The nodes and elements of a deck, with all instances placed. */
public final class DeckMesh {
  /** An element as the deck gives it. Its section comes later, and on a boundary it has none. */
  public static final class Member {
    public final int id;
    public final ElementType type;
    public final int[] nodes;
    public final Place place;
    public @Nullable DeckSection section;
    public @Nullable Element element;

    Member(int id, ElementType type, int[] nodes, Place place) {
      this.id = id;
      this.type = type;
      this.nodes = nodes;
      this.place = place;
    }

    public Shape shape() {
      return type.shape();
    }

    boolean isShell() {
      return section != null && section.isShell();
    }

    public boolean isBeam() {
      return section != null && section.isBeam();
    }
  }

  public final Catalog nodes = new Catalog("node");
  public final Catalog elements = new Catalog("element");
  public final List<Member> members = new ArrayList<>();
  private final DoubleArrayList coordinates = new DoubleArrayList();

  int addNode(String scope, long number, double[] x, Place place) {
    int id = nodes.define(scope, number, place);
    if (!Vectors.isFinite(x)) {
      throw place.error("the coordinates of node " + nodes.name(id) + " are not finite");
    }
    coordinates.add(x, 0, 3);
    return id;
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
      System.arraycopy(
          motion.apply(coordinates(nodes.id(position))), 0, coordinates.buffer, 3 * position, 3);
    }
  }
}
