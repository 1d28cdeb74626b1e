package org.equipath.io.internal.script;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.StaticTask;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.StepLoad;
import org.equipath.analysis.internal.steps.Structure;
import org.equipath.analysis.internal.steps.Task;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.elements.PlaneBeam;
import org.equipath.io.InputException;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.InputTexts;
import org.equipath.io.internal.text.Limits;
import org.equipath.io.internal.text.Lines;
import org.equipath.io.internal.text.Numbers;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.materials.Elastic;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** Reads an input file of Kadapa's Octave scripts: tables, each under a line "name,rows". */
public final class ScriptReader {
  private final Path file;
  private final Deque<DataLine> lines = new ArrayDeque<>();
  private final InputTexts texts = new InputTexts();
  private final int dimension;
  private final int dofs;

  /** The bars or beams of a file, as its tables give them. */
  private record Frame(
      List<DataLine> nodes, List<DataLine> members, Map<Integer, Element> sections, int dimension)
      implements Structure {
    @Override
    public ModelBuilder builder(boolean largeDisplacements) {
      ModelBuilder builder = Model.builder();
      for (DataLine line : nodes) {
        double z = dimension == 3 ? line.number(3, "z") : 0;
        line.place()
            .blame(
                () ->
                    builder.node(
                        line.integer(0, "the node"), line.number(1, "x"), line.number(2, "y"), z));
      }
      for (DataLine line : members) {
        Element element = sections.get(line.integer(1, "the row of elemdata"));
        if (element == null) {
          throw line.error("elemdata has no row " + line.text(1));
        }
        line.place()
            .blame(
                () ->
                    builder.element(
                        line.integer(0, "the element"),
                        element,
                        line.integer(3, "the first node"),
                        line.integer(4, "the second node")));
      }
      return builder;
    }

    @Override
    public int node(String name) {
      double number = Numbers.parse(name);
      if (!(Numbers.isInteger(number) && number >= 1 && number <= nodes.size())) {
        throw new InputException("node " + Spelling.quoted(name) + " is not defined");
      }
      return (int) number;
    }

    @Override
    public boolean hasLinearMaterials() {
      return true;
    }
  }

  private ScriptReader(Path file) {
    this.file = file;
    Lines text = new Lines(file);
    texts.add(text);
    IntStream.range(0, text.count())
        .mapToObj(text::fields)
        .filter(line -> line.size() > 0)
        .forEach(lines::add);
    dimension = heading("ndim").integer(1, "ndim", 2, 3);
    dofs = heading("ndof").integer(1, "ndof", dimension, 3);
  }

  public static AnalysisDefinition read(Path file) {
    return new ScriptReader(file).read();
  }

  private AnalysisDefinition read() {
    List<DataLine> nodes = numbered(table("coor", 4));
    Map<Integer, Element> sections = new HashMap<>();
    numbered(table("elemdata", Integer.MAX_VALUE))
        .forEach(
            line -> sections.put(sections.size() + 1, line.place().blame(() -> element(line))));
    Frame frame = new Frame(nodes, table("elems", 5), sections, dimension);
    Map<LocalDof, Optional<TimeVariation>> supports = new LinkedHashMap<>();
    Map<StepLoad, TimeVariation> loads = new LinkedHashMap<>();
    for (DataLine line : table("bound", 3)) {
      supports.put(dof(line, nodes.size()), Optional.of(TimeVariation.to(value(line))));
    }
    for (DataLine line : table("force", 3)) {
      // As in the scripts, a second force on a DOF replaces the first.
      loads.put(
          new StepLoad.Concentrated("force", dof(line, nodes.size())),
          TimeVariation.to(value(line)));
    }
    List<Dof> monitors =
        table("output", 2).stream()
            .flatMap(line -> dof(line, nodes.size()).terms().keySet().stream())
            .toList();
    Method method = method(heading("arclength"));
    OptionalInt count =
        OptionalInt.of(
            next("the number of steps")
                .atMost(1, "steps")
                .integer(0, "the number of steps", 1, Integer.MAX_VALUE));
    DataLine increment = next("the first load increment").atMost(1, "increment");

    if (increment.optional(0).orElse(0) == 0) {
      throw increment.error("the first load increment must not be zero");
    }
    if (!lines.isEmpty()) {
      throw lines.remove().error("the file goes on after the first load increment");
    }
    Task task =
        new StaticTask(
            Set.of(StaticTask.Flag.RIKS, StaticTask.Flag.LARGE_DISPLACEMENTS),
            increment.optional(0),
            OptionalDouble.empty(),
            count,
            OptionalDouble.empty(),
            Optional.empty(),
            List.of());
    return new AnalysisDefinition(
        String.valueOf(file.getFileName()),
        frame,
        List.of(StepDefinition.of(file.toString(), task, loads, supports)),
        monitors,
        method,
        Optional.of(texts::digest),
        List.of(),
        Optional.empty());
  }

  private static Method method(DataLine line) {
    return switch (Spelling.squeezed(line.text(1))) {
      case "ON" -> Method.KADAPA;
      case "OFF" -> Method.LOAD;
      default -> throw line.error("arclength must be ON or OFF");
    };
  }

  private boolean hasBeams() {
    return dofs > dimension;
  }

  private Element element(DataLine line) {
    if (line.integer(1, "the flag for finite strain") != 1) {
      throw line.error("the flag for finite strain, in field 2, must be 1");
    }
    double area = line.number(3, "the area");
    if (hasBeams()) {
      return PlaneBeam.of(
          area,
          line.number(4, "the second moment of area"),
          line.number(5, "Young's modulus"),
          line.number(6, "Poisson's ratio"),
          line.number(7, "the shear factor"));
    }
    Elastic material = new Elastic(line.number(4, "Young's modulus"));
    return dimension == 2
        ? Bar.plane(area, material, Bar.Strain.ENGINEERING)
        : Bar.space(area, material, Bar.Strain.GREEN_LAGRANGE);
  }

  private LocalDof dof(DataLine line, int nodeCount) {
    int node = line.integer(0, "the node");
    if (node < 1 || node > nodeCount) {
      throw line.error("node " + node + " is not defined");
    }
    return LocalDof.global(node, isRotation(line) ? 6 : line.integer(1, "the DOF", 1, dofs));
  }

  private boolean isRotation(DataLine line) {
    return hasBeams() && line.integer(1, "the DOF") == 3;
  }

  /** The scripts count rotations and moments clockwise. */
  private double value(DataLine line) {
    return (isRotation(line) ? -1 : 1) * line.number(2, "the value");
  }

  /** The scripts go by the position of a row, so a number that says otherwise is ambiguous. */
  private static List<DataLine> numbered(List<DataLine> rows) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).integer(0, "the number of the row") != i + 1) {
        throw rows.get(i).error("rows must be numbered 1, 2, 3 and so on; this is row " + (i + 1));
      }
    }
    return rows;
  }

  private List<DataLine> table(String name, int columns) {
    List<DataLine> rows = new ArrayList<>();
    int count = heading(name).integer(1, "the number of rows", 0, Limits.ITEMS);
    while (rows.size() < count) {
      DataLine row = next("a row of " + name);
      if (Double.isNaN(Numbers.parse(row.text(0)))) {
        throw row.error(
            name
                + " announces "
                + count
                + " rows, but has "
                + rows.size()
                + " before "
                + Spelling.quoted(row.text(0)));
      }
      rows.add(row.atMost(columns, "a row of " + name));
    }
    return rows;
  }

  private DataLine heading(String name) {
    DataLine line = next("the line '" + name + "'");
    if (!line.text(0).equalsIgnoreCase(name)) {
      throw line.error("expected '" + name + "', but found " + Spelling.quoted(line.text(0)));
    }
    return line;
  }

  private DataLine next(String expected) {
    if (lines.isEmpty()) {
      throw new Place(file, 0).error("the file ends before " + expected);
    }
    return lines.remove();
  }
}
