package org.equipath.path.internal.events;

import java.util.List;
import org.equipath.path.Outcome;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;

/** What an event does to the path, in place of letting it go on. */
public sealed interface Action {
  /** Ends the path. */
  record Stop(Outcome outcome, String explanation) implements Action {}

  /** Publishes further points, and goes on from {@code next} with an increment of this length. */
  record Redirect(List<LocatedPoint> points, ConvergedPoint next, double length)
      implements Action {}
}
