package org.equipath.io.internal.deck.steps;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.equipath.analysis.internal.steps.Amplitude;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.properties.NodalTemperatures;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.model.ModelBuilder;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Magnitude;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Reads *TEMPERATURE. A line replaces what earlier ones gave its nodes. */
record TemperatureReader(
    DeckMesh mesh, NodalTemperatures temperatures, Reading reading, Clock clock) {
  /** The rise of a node's temperature, or of one of its gradients, above the initial one. */
  private record Rise(int node, int component) implements Load {
    @Override
    public String keyword() {
      return "TEMPERATURE";
    }

    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      Definition.of(builder).addTemperatureRise(node, component, new Magnitude(constant, rate));
    }
  }

  /** Takes the gradients that any line has given so far, by their component. */
  void read(Block block, StepDraft step, BitSet used) {
    if (!temperatures.expands()) {
      Warnings.warn(
          "{}: no material in use has an *EXPANSION, so these temperatures strain nothing.",
          block.place);
    }
    DoubleFunction<TimeVariation> courses = clock.courses(block);
    for (DataLine line : block.lines()) {
      double[] values = temperatures.values(line);
      for (int node : LoadReader.nonEmpty(mesh.nodes, line)) {
        double[] initial = temperatures.initial(node);
        for (int k = 0; k < 3; k++) {
          if (k == 0 || values[k] != 0 || initial[k] != 0 || used.get(k)) {
            used.set(k);
            boolean isChange =
                step.isBuckling()
                    && initial[k] != 0
                    && !reading.isCalculix(Rule.BUCKLE_TEMPERATURE, line.place());
            TimeVariation course =
                k > 0 && reading.isCalculix()
                    ? TimeVariation.to(values[k])
                    : courses.apply(values[k]);
            step.loads.put(
                new Rise(node, k),
                isChange
                    ? course
                    : course.plus(
                        TimeVariation.of(
                            -initial[k],
                            course.scaled().isEmpty()
                                ? Optional.empty()
                                : Optional.of(Amplitude.ONE))));
          }
        }
      }
    }
  }
}
