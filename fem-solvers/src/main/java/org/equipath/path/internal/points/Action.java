package org.equipath.path.internal.points;

import java.util.List;
import org.equipath.path.Outcome;
import org.equipath.problem.internal.NumberText;

/** What a policy does to the path, in place of letting it go on. */
public sealed interface Action {
  /** Returns the end of a structure that cannot carry the load of a point, with the reason. */
  static Stop collapse(ConvergedPoint point, String reason) {
    String load = NumberText.brief(point.loadFactor());
    return new Stop(
        Outcome.NO_CONVERGENCE, "the structure collapses at load factor " + load + ": " + reason);
  }

  /** Ends the path. */
  record Stop(Outcome outcome, String explanation) implements Action {
    /** Returns whether the path could go on, if its ends were other ones. */
    public boolean isAnEnd() {
      return outcome == Outcome.END_REACHED || outcome == Outcome.DEFAULT_END;
    }
  }

  /** Publishes further points, and goes on from {@code next} with an increment of this length. */
  record Redirect(List<LocatedPoint> points, ConvergedPoint next, double length)
      implements Action {}
}
