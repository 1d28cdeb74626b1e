package org.equipath.model.internal.dofs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equipath.element.Field;
import org.equipath.element.internal.NumberedFields;
import org.equipath.model.Dof;
import org.equipath.model.internal.Cell;
import org.equipath.model.internal.Condition;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Link;
import org.equipath.model.internal.Load;
import org.equipath.model.internal.Nodes;
import org.equipath.problem.InvalidModelException;

/**
 * Numbers the DOFs node by node. A node carries the fields that its elements, ties and links ask
 * for. Its rotations are finite if an element says so, or if it is the master of a link in space.
 */
public final class DofNumbering implements Load.Dofs {
  public static final List<Field> ROTATIONS = Field.STANDARD.subList(3, 6);

  private final Nodes nodes;
  private final List<List<Field>> fieldsOfNode;
  private final int[] firstDof;
  private final int[] nodeOfDof;

  /** The positions of the nodes whose three rotations form a rotation vector. */
  private final BitSet finite = new BitSet();

  public DofNumbering(Definition definition) {
    nodes = definition.nodes();
    fieldsOfNode = new ArrayList<>(Collections.nCopies(nodes.count(), List.of()));
    Map<List<Field>, List<Field>> shared = new HashMap<>();
    for (Cell cell : definition.cells()) {
      for (int a = 0; a < cell.nodes().length; a++) {
        List<Field> fields = cell.element().fields(a);
        if (cell.load() == null) {
          require(cell.nodes()[a], fields, shared);
        }
        if (cell.element().hasFiniteRotations() && fields.containsAll(ROTATIONS)) {
          finite.set(cell.nodes()[a]);
        }
      }
    }
    for (Condition condition : definition.conditions()) {
      if (!condition.isSupport()) {
        for (Dof dof : condition.terms().keySet()) {
          require(nodes.position(dof.node()), List.of(dof.field()), shared);
        }
      }
    }
    for (Link link : definition.links()) {
      require(nodes.position(link.node()), link.translations(), shared);
      for (int master : link.masters().keySet()) {
        require(nodes.position(master), link.translations(), shared);
        require(nodes.position(master), link.rotations(), shared);
        if (link.dimension() == 3) {
          finite.set(nodes.position(master));
        }
      }
    }
    firstDof = new int[nodes.count() + 1];
    for (int node = 0; node < nodes.count(); node++) {
      firstDof[node + 1] = firstDof[node] + fieldsOfNode.get(node).size();
    }
    nodeOfDof = new int[firstDof[nodes.count()]];
    for (int node = 0; node < nodes.count(); node++) {
      Arrays.fill(nodeOfDof, firstDof[node], firstDof[node + 1], node);
    }
  }

  /** Adds fields to a node. Nodes with equal fields share one list, to save memory. */
  private void require(int node, List<Field> fields, Map<List<Field>, List<Field>> shared) {
    List<Field> present = fieldsOfNode.get(node);
    if (!present.equals(fields) && !present.containsAll(fields)) {
      List<Field> union =
          present.isEmpty() && shared.containsKey(fields)
              ? fields
              : Stream.concat(present.stream(), fields.stream()).distinct().toList();
      fieldsOfNode.set(node, shared.computeIfAbsent(union, same -> same));
    }
  }

  public int count() {
    return nodeOfDof.length;
  }

  public List<Field> fields(int position) {
    return fieldsOfNode.get(position);
  }

  /** Returns the index of a DOF, or −1 if its node does not carry the field. */
  public int find(Dof dof) {
    int node = nodes.position(dof.node());
    int offset = fieldsOfNode.get(node).indexOf(dof.field());
    return offset < 0 ? -1 : firstDof[node] + offset;
  }

  /** Reads a DOF off an array for all DOFs; zero if its node does not carry the field. */
  public double entry(double[] values, Dof dof) {
    int index = find(dof);
    return index < 0 ? 0 : values[index];
  }

  @Override
  public boolean isFiniteRotation(Dof dof) {
    return ROTATIONS.contains(dof.field()) && finite.get(nodes.position(dof.node()));
  }

  /** Returns the three DOFs of each rotation vector in a row. */
  int[] rotationVectors() {
    return finite.stream()
        .flatMap(node -> ROTATIONS.stream().mapToInt(axis -> index(new Dof(nodes.id(node), axis))))
        .toArray();
  }

  @Override
  public int index(Dof dof) {
    int index = find(dof);
    if (index < 0) {
      List<Field> fields = fieldsOfNode.get(nodes.position(dof.node()));
      throw new InvalidModelException(
          describe(dof)
              + " does not exist: "
              + (fields.isEmpty() ? "no element uses the node" : "the node has only " + fields));
    }
    return index;
  }

  public Dof dof(int index) {
    int node = nodeOfDof[index];
    return new Dof(nodes.id(node), fieldsOfNode.get(node).get(index - firstDof[node]));
  }

  public String describe(Dof dof) {
    int number = NumberedFields.number(dof.field());
    String field = number > 0 ? "DOF " + number + " (" + dof.field() + ")" : dof.field().name();
    return "node " + nodes.name(dof.node()) + ", " + field;
  }

  /** Returns the indices of a cell's DOFs, in the order of its element. */
  public int[] dofsOf(Cell cell) {
    int[] dofs = new int[cell.element().dofCount()];
    for (int a = 0, k = 0; a < cell.nodes().length; a++) {
      int node = cell.nodes()[a];
      List<Field> wanted = cell.element().fields(a);
      boolean isWhole = wanted.equals(fieldsOfNode.get(node));
      for (int i = 0; i < wanted.size(); i++) {
        dofs[k++] = isWhole ? firstDof[node] + i : index(new Dof(nodes.id(node), wanted.get(i)));
      }
    }
    return dofs;
  }
}
