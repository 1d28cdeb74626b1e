package org.equipath.io.internal.deck.properties;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.model.internal.Definition;

/** The initial temperatures of a deck, and the lines that give temperatures. */
public final class NodalTemperatures {
  /** Whether any step changes a temperature. */
  public final boolean isHeated;

  private final DeckMesh mesh;
  private final IntObjectHashMap<double[]> initial = new IntObjectHashMap<>();
  private final Optional<Block> byPoints;

  /** The largest coefficient of expansion among the materials in use. */
  double expansion;

  public NodalTemperatures(Outline outline, DeckMesh mesh) {
    this.mesh = mesh;
    isHeated = outline.steps.stream().anyMatch(step -> step.option("TEMPERATURE").isPresent());
    byPoints =
        outline.scopes().stream()
            .flatMap(scope -> scope.blocks().stream())
            .filter(
                block ->
                    Sections.isSection(block)
                        && !block.choice("TEMPERATURE", "GRADIENTS").startsWith("GRAD"))
            .findFirst();
    for (Outline.Scope scope : outline.scopes()) {
      for (Block block : scope.all("INITIALCONDITIONS")) {
        if (block.choice("TYPE", "").equals("TEMPERATURE")) {
          for (DataLine line : block.lines()) {
            double[] values = values(line);
            Arrays.stream(mesh.nodes.resolve(scope.name(), line.text(0), line.place()))
                .forEach(node -> initial.put(node, values));
          }
        }
      }
    }
  }

  /** Returns the temperature and its two gradients. */
  public double[] values(DataLine line) {
    if (line.size() > 2 && byPoints.isPresent()) {
      throw line.error(
          "temperatures at points of a section, as the section at "
              + byPoints.get().place
              + " asks for, are not supported. Give gradients");
    }
    return line.atMost(
            4,
            "node or set, temperature, gradient along the normal or axis 2, gradient along axis 1")
        .vector(1);
  }

  public double[] initial(int node) {
    return initial.containsKey(node) ? initial.get(node) : new double[3];
  }

  boolean exist() {
    return isHeated || !initial.isEmpty();
  }

  /** In a deck without temperatures, all is at 0. */
  TemperatureTable reduced(TemperatureTable table) {
    return exist()
        ? table
        : TemperatureTable.constant(
            IntStream.range(0, table.rows()[0].length).mapToDouble(k -> table.at(0, k)).toArray());
  }

  /** Gives a model the initial temperatures, if the deck has any temperatures at all. */
  public void addTo(Definition model) {
    if (exist()) {
      model.startTemperatures(
          IntStream.range(0, mesh.nodes.count())
              .mapToObj(position -> initial(mesh.nodes.id(position)))
              .flatMapToDouble(Arrays::stream)
              .toArray(),
          expansion);
    }
  }

  public boolean expands() {
    return expansion > 0;
  }
}
