package org.equipath.analysis;

import java.util.ArrayList;
import java.util.List;
import org.equipath.analysis.internal.DefinedAnalysis;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.InvalidModelException;

/**
 * A structure with the steps to put it through. Immutable, and implemented by Equipath only.
 *
 * <pre>{@code
 * AnalysisResult result = Deck.read(file).analysis().run(options, ResultWriter.to(folder));
 * }</pre>
 */
public interface Analysis {
  /**
   * Returns the analysis of a structure that is built in Java. Later changes to the builder or the
   * steps do not reach it.
   *
   * @param structure nodes, elements, ties, and the supports and preloads that hold in every step
   * @throws InvalidModelException if the structure has loads that grow, which belong in a step
   */
  static Analysis of(ModelBuilder structure, AnalysisStep... steps) {
    if (steps.length == 0) {
      throw new InvalidModelException("an analysis needs a step");
    }
    if (structure.hasProportionalLoads()) {
      throw new InvalidModelException(
          "the structure has a load or a prescribed value, which every step would apply again. Give"
              + " it to an AnalysisStep");
    }
    List<StepDefinition> definitions = new ArrayList<>();
    for (AnalysisStep step : steps) {
      definitions.add(step.after(definitions));
    }
    return new DefinedAnalysis(AnalysisDefinition.of("Analysis", structure.copy(), definitions));
  }

  /** Runs the steps with the default options. */
  default AnalysisResult run(AnalysisListener... listeners) {
    return run(AnalysisOptions.defaults(), listeners);
  }

  /**
   * Runs the steps in their order, until one does not reach its end. A path that ends early is no
   * exception: ask {@link AnalysisResult#isDoneAsAsked}.
   *
   * @throws InvalidModelException if an option does not fit, or a step has no load or no support
   */
  AnalysisResult run(AnalysisOptions options, AnalysisListener... listeners);
}
