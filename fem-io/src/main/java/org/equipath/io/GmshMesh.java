package org.equipath.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.equipath.element.Shape;
import org.equipath.io.internal.gmsh.Msh;
import org.equipath.io.internal.gmsh.MshReader;
import org.equipath.io.internal.text.Spelling;
import org.equipath.io.internal.text.TextFile;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** A mesh in Gmsh's format 2.2 or 4.1, text or binary. Physical groups are its sets. Immutable. */
public final class GmshMesh {
  /** An element of the mesh, with its nodes in the order of its {@link Shape}. */
  public record MeshCell(int id, Shape shape, List<Integer> nodes) {
    /** Returns the nodes as {@link ModelBuilder#element} takes them. */
    public int[] nodeArray() {
      return nodes.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private final Msh mesh;

  private GmshMesh(Msh mesh) {
    this.mesh = mesh;
  }

  /**
   * Reads a mesh. Plane elements that run clockwise are turned round.
   *
   * @throws InputException if it is malformed, or has elements of a shape that is not supported
   */
  public static GmshMesh read(Path file) {
    return new GmshMesh(MshReader.read(file, TextFile.bytes(file)).turnedCounterClockwise());
  }

  /** Reads a mesh for shells, in which each element keeps its normal. */
  public static GmshMesh readShells(Path file) {
    return new GmshMesh(MshReader.read(file, TextFile.bytes(file)));
  }

  /** Returns a new builder that has all the nodes, under Gmsh's numbers, and nothing else. */
  public ModelBuilder builder() {
    ModelBuilder builder = Model.builder();
    for (int i = 0; i < mesh.nodeCount(); i++) {
      double[] x = mesh.coordinates(i);
      builder.node(mesh.nodeId(i), x[0], x[1], x[2]);
    }
    return builder;
  }

  /** Returns all elements, those on boundaries included. */
  public List<MeshCell> cells() {
    return published(mesh.cells());
  }

  /** Returns the names of the physical groups. One without a name is like PhysicalSurface3. */
  public Set<String> groups() {
    return Collections.unmodifiableSet(mesh.groups().keySet());
  }

  /** Returns the elements of a physical group. */
  public List<MeshCell> cells(String group) {
    return published(members(group));
  }

  /** Returns the nodes of a physical group, in rising order. */
  public int[] nodes(String group) {
    return Msh.nodesOf(members(group));
  }

  private List<Msh.Entry> members(String group) {
    List<Msh.Entry> members = mesh.groups().get(group);
    if (members == null) {
      throw new InputException(
          "the mesh has no physical group " + group + Spelling.hint(group, groups()));
    }
    return members;
  }

  private static List<MeshCell> published(List<Msh.Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                new MeshCell(
                    entry.id(), entry.shape(), Arrays.stream(entry.nodes()).boxed().toList()))
        .toList();
  }
}
