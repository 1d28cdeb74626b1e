package org.equipath.io.internal.deck.steps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.StepLoad;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.element.Field;
import org.equipath.io.internal.deck.constraints.DeckConstraints;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.DataLine;

/** Reads *FLUID FLUX: the mass that flows into a cavity per time, until a later step changes it. */
final class FluxReader {
  static final Keywords KEYWORDS = Keywords.step("FLUID FLUX: OP=MOD|NEW");

  /** The volume per time, by reference node. */
  private final Map<Integer, Double> rates = new LinkedHashMap<>();

  void read(StepDraft step, DeckConstraints cavities) {
    Map<Integer, Double> own = new LinkedHashMap<>();
    for (Block block : step.block.options("FLUIDFLUX")) {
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
        for (int node : step.model.nodes().nonEmpty(line)) {
          own.merge(node, rate / cavities.fluidDensity(node, line), Double::sum);
        }
      }
    }
    rates.putAll(own);
    // What has flowed in stays, so each step has a load of its own. The force that is conjugate to
    // the pressure is minus the volume.
    for (int node : step.isBuckling() ? List.<Integer>of() : rates.keySet()) {
      StepLoad volume = new StepLoad.Concentrated("fluid", LocalDof.global(node, Field.PCAV));
      step.loads.put(
          new StepLoad.Named(step.block.place.toString(), volume),
          TimeVariation.to(-rates.getOrDefault(node, 0.0) * step.period()));
    }
  }
}
