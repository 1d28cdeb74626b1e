package org.equipath.io.internal.deck.mesh;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.element.Field;
import org.equipath.element.internal.NumberedFields;
import org.equipath.io.InputException;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.model.Dof;

/** The DOFs that the nodes have, and the axes that *TRANSFORM gives them. */
public final class NodeDofs {
  private final DeckMesh mesh;

  /** By position of the node: a bit for each of the DOFs 1 to 9. */
  private short[] present;

  private final IntObjectHashMap<double[][]> axes = new IntObjectHashMap<>();

  public NodeDofs(DeckMesh mesh, List<Block> transforms) {
    this.mesh = mesh;
    present = new short[mesh.nodes.count()];
    for (DeckMesh.Member member : mesh.members) {
      for (int a = 0; member.element != null && a < member.nodes.length; a++) {
        add(member.nodes[a], member.element.fields(a));
      }
    }
    transforms.forEach(this::transform);
  }

  public void add(int node, List<Field> fields) {
    int bits = 0;
    for (int i = 0; i < fields.size(); i++) {
      int index = NumberedFields.ALL.indexOf(fields.get(i));
      bits |= index < 0 ? 0 : 1 << index;
    }
    if (present.length < mesh.nodes.count()) {
      present = Arrays.copyOf(present, 2 * mesh.nodes.count());
    }
    present[mesh.nodes.position(node)] |= (short) bits;
  }

  public boolean exists(Dof dof) {
    return (bits(dof.node()) >> NumberedFields.ALL.indexOf(dof.field()) & 1) != 0;
  }

  public boolean hasAny(int node) {
    return bits(node) != 0;
  }

  public boolean hasRotations(int node) {
    return (bits(node) >> 3 & 0b1111) != 0;
  }

  public List<Field> fields(int node) {
    return Field.STANDARD.stream().filter(field -> exists(new Dof(node, field))).toList();
  }

  private int bits(int node) {
    int position = mesh.nodes.position(node);
    return position < present.length ? present[position] : 0;
  }

  public void require(Dof dof, Place place) {
    if (!exists(dof)) {
      int number = NumberedFields.number(dof.field());
      throw place.error(
          "node "
              + mesh.nodes.name(dof.node())
              + (hasAny(dof.node()) ? " has no DOF " + number : " belongs to no element"));
    }
  }

  /** Reads a DOF that is watched, which is always in global axes. */
  public Dof watched(String node, int number, Place place) {
    Dof dof = new Dof(mesh.nodes.one("", node, place), NumberedFields.field(number));
    require(dof, place);
    return dof;
  }

  /** Returns none for a node that has no *TRANSFORM. */
  public double[][] axes(int node) {
    return axes.getOrDefault(node, new double[0][]);
  }

  public LocalDof local(int node, int number) {
    if (!axes.containsKey(node) || number > 6) {
      return LocalDof.global(node, number);
    }
    double[] direction = axes.get(node)[(number - 1) % 3];
    Map<Dof, Double> terms = new LinkedHashMap<>();
    for (int i = 0; i < 3; i++) {
      if (Math.abs(direction[i]) > 1e-14) {
        terms.put(new Dof(node, Field.STANDARD.get(number > 3 ? 3 + i : i)), direction[i]);
      }
    }
    return new LocalDof(terms);
  }

  private void transform(Block block) {
    DataLine line = block.onlyLine().atMost(6, "point a, point b");
    double[] a = line.vector(0);
    double[] b = line.vector(3);
    boolean cylindrical = block.choice("TYPE", "R").equals("C");
    for (int node : mesh.nodes.resolve("", block.required("NSET"), block.place)) {
      try {
        axes.put(node, Axes.at(mesh.coordinates(node), cylindrical, a, b, line.place()));
      } catch (InputException e) {
        throw line.error(
            "the axes of node "
                + mesh.nodes.name(node)
                + " are not defined: the points are on one line");
      }
    }
  }
}
