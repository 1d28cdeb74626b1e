package org.equipath.io.internal.gmsh;

import com.carrotsearch.hppc.IntHashSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.io.internal.text.Spelling;

/** Reads the formats 2.2 and 4.1, as the Gmsh manual describes them. */
public final class MshReader {
  /** Entities and physical groups are numbered within their dimension. */
  private record Tag(int dimension, int number) {}

  private static final List<String> KINDS = List.of("Point", "Line", "Surface", "Volume");

  private final MshInput in;
  private final Msh mesh = new Msh();
  private final Map<Tag, String> names = new HashMap<>();
  private final Map<Tag, int[]> groupsOfEntity = new HashMap<>();
  private final Map<Tag, List<Msh.Entry>> members = new LinkedHashMap<>();
  private final Map<List<Integer>, Msh.Entry> distinctCells = new HashMap<>();
  private final IntHashSet cellIds = new IntHashSet();

  private MshReader(Path file, byte[] contents) {
    in = new MshInput(file, contents);
  }

  public static Msh read(Path file, byte[] contents) {
    return new MshReader(file, contents).read();
  }

  private Msh read() {
    boolean modern = readFormat();
    while (in.hasWord()) {
      String section = in.word();
      if (!section.startsWith("$")) {
        throw in.error("expected a section such as $Nodes, but found " + Spelling.quoted(section));
      }
      in.endLine();
      readSection(section.substring(1), modern);
    }
    if (mesh.cells().isEmpty()) {
      throw in.error("the mesh has no elements");
    }
    members.forEach(
        (tag, cells) -> {
          String name =
              names.getOrDefault(tag, "Physical" + KINDS.get(tag.dimension()) + tag.number());
          mesh.groups().computeIfAbsent(name, unused -> new ArrayList<>()).addAll(cells);
        });

    return mesh;
  }

  private boolean readFormat() {
    in.expect("$MeshFormat");
    String version = in.word();
    if (!List.of("2", "2.0", "2.1", "2.2", "4.1").contains(version)) {
      throw in.error(
          "format " + Spelling.quoted(version) + " is not supported. Save the mesh as 4.1 or 2.2");
    }
    int binary = in.textInteger();
    int sizeBytes = in.textInteger();
    if (binary != 0) {
      in.beginBinary(sizeBytes);
    }
    in.expect("$EndMeshFormat");
    return version.equals("4.1");
  }

  private void readSection(String name, boolean modern) {
    String end = "$End" + name;
    switch (name.toUpperCase(Locale.ROOT) + (modern ? " 4" : " 2")) {
      case "PHYSICALNAMES 2", "PHYSICALNAMES 4" -> readNames();
      case "ENTITIES 4" -> readEntities();
      case "NODES 2" -> readOldNodes();
      case "NODES 4" -> readBlocks("nodes", this::readNodeBlock);
      case "ELEMENTS 2" -> readOldElements();
      case "ELEMENTS 4" -> readBlocks("elements", this::readElementBlock);
      case "PARTITIONEDENTITIES 4", "PARAMETRICNODES 2" ->
          throw in.error("$" + name + " is not supported");
      default -> {
        String word = in.word();
        while (!word.equalsIgnoreCase(end)) {
          word = in.word();
        }
        return;
      }
    }
    in.expect(end);
  }

  private void readNames() {
    for (int left = in.plausible(in.textInteger(), "names"); left > 0; left--) {
      names.put(new Tag(in.textInteger(), in.textInteger()), in.endLine().replace("\"", ""));
    }
  }

  private void readEntities() {
    int[] counts = {in.size(), in.size(), in.size(), in.size()};
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int left = in.plausible(counts[dimension], "entities"); left > 0; left--) {
        Tag entity = new Tag(dimension, in.integer());
        skipReals(dimension == 0 ? 3 : 6);
        groupsOfEntity.put(entity, integers(in.size()));
        if (dimension > 0) {
          integers(in.size());
        }
      }
    }
  }

  private int[] integers(int count) {
    int[] values = new int[in.plausible(count, "tags")];
    Arrays.setAll(values, i -> in.integer());
    return values;
  }

  private void skipReals(int count) {
    for (int i = 0; i < count; i++) {
      in.real();
    }
  }

  private void readBlocks(String things, IntSupplier readBlock) {
    int blocks = in.plausible(in.size(), "blocks");
    int claimed = in.plausible(in.size(), things);
    in.size();
    in.size();
    long found = 0;
    for (int block = 0; block < blocks && found <= claimed; block++) {
      found += readBlock.getAsInt();
    }
    if (found != claimed) {
      throw in.error("the header claims " + claimed + " " + things + ", but there are " + found);
    }
  }

  private int readNodeBlock() {
    int dimension = in.integer();
    in.integer();
    boolean parametric = in.integer() != 0;
    int[] ids = new int[in.plausible(in.size(), "nodes")];
    Arrays.setAll(ids, i -> in.size());
    for (int id : ids) {
      readNode(id);
      skipReals(parametric ? dimension : 0);
    }
    return ids.length;
  }

  private void readOldNodes() {
    int count = in.plausible(in.textInteger(), "nodes");
    in.endLine();
    for (int i = 0; i < count; i++) {
      readNode(in.integer());
    }
  }

  private void readNode(int id) {
    if (!mesh.addNode(id, in.real(), in.real(), in.real())) {
      throw in.error("node " + id + " is defined twice");
    }
  }

  private int readElementBlock() {
    int[] groups = groupsOfEntity.getOrDefault(new Tag(in.integer(), in.integer()), new int[0]);
    GmshType type = GmshType.of(in.integer(), in);
    int count = in.plausible(in.size(), "elements");
    for (int i = 0; i < count; i++) {
      int id = in.size();
      int[] nodes = readConnectivity(type, in::size);
      // Format 2.2 reverses the elements of a reversed entity. Here only its group's sign says so.
      boolean isReversed = groups.length > 0 && groups[0] < 0 && type.shape().dimension() % 3 != 0;
      Msh.Entry cell =
          add(
              new Msh.Entry(
                  id,
                  type.shape(),
                  isReversed ? ReferenceCell.reversed(type.shape(), nodes) : nodes));
      Arrays.stream(groups).forEach(group -> join(cell, group));
    }
    return count;
  }

  private void readOldElements() {
    int left = in.plausible(in.textInteger(), "elements");
    in.endLine();
    while (left > 0) {
      if (in.isBinary()) {
        GmshType type = GmshType.of(in.integer(), in);
        int count = in.plausible(in.integer(), "elements");
        int tags = in.integer();
        for (int i = 0; i < count; i++, left--) {
          readOldElement(in.integer(), type, tags);
        }
      } else {
        readOldElement(in.integer(), GmshType.of(in.integer(), in), in.integer());
        left--;
      }
    }
  }

  /** Format 2.2 repeats an element, under a new number, for each group that it is in. */
  private void readOldElement(int id, GmshType type, int tagCount) {
    int[] tags = integers(tagCount);
    int[] nodes = readConnectivity(type, in::integer);
    List<Integer> key =
        IntStream.concat(IntStream.of(type.shape().dimension()), Arrays.stream(nodes).sorted())
            .boxed()
            .toList();
    Msh.Entry cell =
        distinctCells.computeIfAbsent(key, unused -> add(new Msh.Entry(id, type.shape(), nodes)));
    if (tags.length > 0 && tags[0] != 0) {
      join(cell, tags[0]);
    }
  }

  private int[] readConnectivity(GmshType type, IntSupplier next) {
    int[] nodes = new int[type.nodesInFile()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = next.getAsInt();
      if (!mesh.hasNode(nodes[i])) {
        throw in.error("node " + nodes[i] + " is not defined");
      }
    }
    return Arrays.stream(type.order()).map(position -> nodes[position]).toArray();
  }

  private Msh.Entry add(Msh.Entry cell) {
    if (!cellIds.add(cell.id())) {
      throw in.error("element " + cell.id() + " is defined twice");
    }
    mesh.cells().add(cell);
    return cell;
  }

  private void join(Msh.Entry cell, int group) {
    members
        .computeIfAbsent(
            new Tag(cell.shape().dimension(), Math.abs(group)), unused -> new ArrayList<>())
        .add(cell);
  }
}
