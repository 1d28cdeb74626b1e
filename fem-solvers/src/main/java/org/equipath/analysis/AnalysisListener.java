package org.equipath.analysis;

/** Is told what an analysis finds, in order and on one thread at a time. */
@FunctionalInterface
public interface AnalysisListener {
  /** Takes a converged point. An exception ends the analysis, and reaches its caller. */
  void reached(AnalysisPoint point);

  /** Is called last, also after a failure, unless the analysis failed before its first point. */
  default void ended(AnalysisResult result) {}
}
