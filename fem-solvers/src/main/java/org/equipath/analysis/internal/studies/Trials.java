package org.equipath.analysis.internal.studies;

import java.util.List;
import java.util.Optional;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.Imperfections;
import org.equipath.model.Model;

/** Runs variants of an analysis for a study, without output. Their work counts for the run. */
public interface Trials {
  /** Traces a variant up to its critical point. */
  Optional<Peak> peak(AnalysisDefinition variant);

  /** Returns the model of the first step. */
  Model firstModel(AnalysisDefinition variant);

  /**
   * Solves the steps before the main one, and returns its model. Returns nothing if amplitudes cut
   * that step into stages.
   */
  Optional<Model> mainModel(AnalysisDefinition variant);

  /** Solves the steps before the main one, and returns the modes of the last buckling step. */
  List<Imperfections.NodalShape> bucklingModes(AnalysisDefinition variant);
}
