package org.equipath.io.internal.deck.steps;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.element.Field;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;

/**
 * Reads *FLUID FLUX: the mass that flows into a cavity per unit of time, until a later step changes
 * it.
 */
final class FluxReader {

  private final DeckMesh mesh;
  private final Map<Integer, Optional<Double>> densities;

  /** The volume per time, by reference node. */
  private final Map<Integer, Double> rates = new LinkedHashMap<>();

  FluxReader(DeckMesh mesh, Map<Integer, Optional<Double>> densities) {
    this.mesh = mesh;
    this.densities = densities;
  }

  void read(StepDraft step) {
    Map<Integer, Double> own = new LinkedHashMap<>();
    for (Block block : step.block.options.stream().filter(card -> card.is("FLUIDFLUX")).toList()) {
      if (step.isBuckling()) {
        throw block.error(
            "a *BUCKLE step has no time for a flux. Give the pressure of the cavity as DOF 8");
      }
      if (block.choice("OP", "MOD").equals("NEW")) {
        rates.clear();
      }
      for (DataLine line : block.lines()) {
        double rate =
            line.atMost(2, "reference node, mass per time").number(1, "the mass per time");
        for (int node : LoadReader.nonEmpty(mesh.nodes, line)) {
          own.merge(node, rate / density(node, line), Double::sum);
        }
      }
    }
    rates.putAll(own);
    // What has flowed in stays, so each step has a load of its own. The force that is conjugate to
    // the pressure is minus the volume.
    if (!step.isBuckling()) {
      rates.forEach(
          (node, rate) -> {
            Load volume = new Load.Concentrated("fluid", LocalDof.global(node, Field.PCAV));
            step.loads.put(
                new Load.Named(step.block.place.toString(), volume),
                TimeVariation.to(-rate * step.period()));
          });
    }
  }

  private double density(int node, DataLine line) {
    if (!densities.containsKey(node)) {
      throw line.error(
          "node " + mesh.nodes.name(node) + " is not the reference node of a *FLUID CAVITY");
    }
    return densities
        .get(node)
        .orElseThrow(() -> line.error("the fluid of this cavity has no *FLUID DENSITY"));
  }
}
