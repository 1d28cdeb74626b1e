package org.equipath.io.internal.results;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.ResultNames;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.model.PlacedElement;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.ResultFields;

/** Writes solutions of one model as .vtu files: the undeformed mesh, with the results on it. */
final class VtuWriter {
  /** VTK's cell types, in the order of {@link #SHAPES}. */
  private static final int[] CELL_TYPES = {1, 3, 21, 5, 22, 9, 23, 28, 10, 24, 12, 25, 29, 13, 26};

  private static final List<Shape> SHAPES =
      List.of(
          Shape.POINT,
          Shape.LINE2,
          Shape.LINE3,
          Shape.TRIANGLE3,
          Shape.TRIANGLE6,
          Shape.QUAD4,
          Shape.QUAD8,
          Shape.QUAD9,
          Shape.TETRA4,
          Shape.TETRA10,
          Shape.HEX8,
          Shape.HEX20,
          Shape.HEX27,
          Shape.WEDGE6,
          Shape.WEDGE15);

  /** VTK ends a brick of 27 nodes with the faces −x, +x, −y, +y, −z, +z and the centre. */
  private static final int[] HEX27_CENTRES = {26, 24, 23, 25, 21, 22, 20};

  /** The first triangle of a wedge runs the other way in VTK. */
  private static final int[] WEDGE = {0, 2, 1, 3, 5, 4, 8, 7, 6, 11, 10, 9, 12, 14, 13};

  private final Model model;
  private final int[] nodes;
  private final List<int[]> pointsOfCell;
  private final String mesh;
  private final String nodeNumbers;
  private final String elementNumbers;
  private final boolean hasRotations;

  VtuWriter(Model model) {
    this.model = model;
    nodes = model.nodes();
    IntIntHashMap points = new IntIntHashMap(nodes.length);
    Arrays.stream(nodes).forEach(node -> points.put(node, points.size()));
    List<PlacedElement> elements = model.elements();
    pointsOfCell =
        elements.stream()
            .map(element -> element.nodes().stream().mapToInt(points::get).toArray())
            .toList();
    mesh = mesh(elements.stream().map(element -> element.element().shape()).toList());
    nodeNumbers = VtkArray.integers("node", nodes);
    elementNumbers =
        VtkArray.integers("element", elements.stream().mapToInt(PlacedElement::id).toArray());
    hasRotations =
        Arrays.stream(nodes)
            .anyMatch(
                node -> !Collections.disjoint(model.fields(node), Field.STANDARD.subList(3, 6)));
  }

  Model model() {
    return model;
  }

  private String mesh(List<Shape> shapes) {
    IntArrayList connectivity = new IntArrayList();
    int[] offsets = new int[shapes.size()];
    for (int cell = 0; cell < offsets.length; cell++) {
      for (int i = 0; i < shapes.get(cell).nodeCount(); i++) {
        connectivity.add(pointsOfCell.get(cell)[ours(shapes.get(cell), i)]);
      }
      offsets[cell] = connectivity.size();
    }
    return "<Points>\n"
        + VtkArray.doubles(
            "Points",
            3,
            Arrays.stream(nodes)
                .mapToObj(model::coordinates)
                .flatMapToDouble(Arrays::stream)
                .toArray())
        + "</Points>\n<Cells>\n"
        + VtkArray.integers("connectivity", connectivity.toArray())
        + VtkArray.integers("offsets", offsets)
        + VtkArray.bytes(
            "types", shapes.stream().mapToInt(shape -> CELL_TYPES[SHAPES.indexOf(shape)]).toArray())
        + "</Cells>\n";
  }

  /** Returns our position of the node that VTK has at a position. */
  private static int ours(Shape shape, int position) {
    if (ReferenceCell.isWedge(shape)) {
      return WEDGE[position];
    }
    if (shape == Shape.LINE3) {
      return (3 - position) % 3;
    }
    return position < Shape.HEX20.nodeCount()
        ? position
        : HEX27_CENTRES[position - Shape.HEX20.nodeCount()];
  }

  /** Takes the modes by the names of their arrays; an empty one is written as zero. */
  void write(
      Path file, Solution solution, ResultFields fields, Map<String, Optional<ModeShape>> modes)
      throws IOException {
    StringBuilder pointData = new StringBuilder(nodeNumbers);
    StringBuilder cellData = new StringBuilder(elementNumbers);
    pointData.append(VtkArray.doubles("displacement", 3, vectors(0, solution::value)));
    pointData.append(VtkArray.floats("reaction", 3, vectors(0, solution::reaction)));
    if (hasRotations) {
      pointData.append(VtkArray.floats("rotation", 3, vectors(3, solution::value)));
      pointData.append(VtkArray.floats("reaction_moment", 3, vectors(3, solution::reaction)));
    }
    modes.forEach(
        (name, mode) ->
            pointData.append(
                VtkArray.floats(
                    name,
                    3,
                    mode.map(shape -> vectors(0, shape::value))
                        .orElse(new double[3 * nodes.length]))));
    add(fields.atNodes, nodes.length, pointData);
    add(fields.atCells, pointsOfCell.size(), cellData);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "<?xml version=\"1.0\"?>\n"
              + "<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\""
              + " compressor=\"vtkZLibDataCompressor\">\n"
              + "<UnstructuredGrid>\n");
      out.write(
          "<Piece NumberOfPoints=\""
              + nodes.length
              + "\" NumberOfCells=\""
              + pointsOfCell.size()
              + "\">\n");
      out.append("<PointData Vectors=\"displacement\">\n")
          .append(pointData)
          .append("</PointData>\n");
      out.append("<CellData>\n").append(cellData).append("</CellData>\n");
      out.append(mesh).append("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }
  }

  private interface NodalValue {
    double at(int node, Field field);
  }

  private double[] vectors(int firstField, NodalValue value) {
    double[] values = new double[3 * nodes.length];
    Arrays.setAll(values, k -> value.at(nodes[k / 3], Field.STANDARD.get(firstField + k % 3)));
    return values;
  }

  private static void add(Map<String, double[]> arrays, int places, StringBuilder data) {
    arrays.entrySet().parallelStream()
        .filter(array -> !ResultNames.isInternal(array.getKey()))
        .map(
            array ->
                VtkArray.floats(array.getKey(), array.getValue().length / places, array.getValue()))
        .toList()
        .forEach(data::append);
  }
}
