package org.equipath.analysis.internal;

import org.equipath.analysis.Analysis;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.model.Model;

/** Runs or describes the analysis of a definition. */
public record DefinedAnalysis(AnalysisDefinition definition) implements Analysis {
  @Override
  public AnalysisResult run(AnalysisOptions options, AnalysisListener... listeners) {
    return definition.run(options, listeners);
  }

  public String describe() {
    return definition.describe();
  }

  public Model firstModel() {
    return definition.firstModel();
  }
}
