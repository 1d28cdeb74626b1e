package org.equipath.analysis.internal.results;

import java.util.function.Function;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.AnalysisResult;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/**
 * A listener that keeps the results and the checkpoint of a run. The run tells it more than the
 * public types show, through the methods here and not through those of a listener.
 */
public interface ResultStore extends AnalysisListener {
  void add(RecordedPoint point);

  /** Takes a point of a branch that is to have its shape kept. */
  void addBranchPoint(int branch, int point, Solution solution);

  /** Takes the shape of the worst imperfection, with the last point of the path. */
  void addImperfection(Solution solution, ModeShape shape);

  /** Takes a checkpoint, to which the store adds a block of its own. */
  void save(CheckpointBlock checkpoint);

  /**
   * Goes on after the points of the stored checkpoint, if there is one.
   *
   * @param restore returns the summary that a checkpoint holds, or throws {@link
   *     InvalidModelException} if that is of another run
   */
  void resume(Function<CheckpointBlock, Summary> restore);

  /** Writes what needs the whole run, and then releases the store. */
  void finish(Summary result);

  /** Lets go of whatever is held, even if no point has come. */
  void release();

  /** Serves a user's listener that passes on its points, which only Equipath implements. */
  @Override
  default void reached(AnalysisPoint point) {
    add((RecordedPoint) point);
  }

  /** Does the same for the result. */
  @Override
  default void ended(AnalysisResult result) {
    finish((Summary) result);
  }
}
