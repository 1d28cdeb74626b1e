package org.equipath.path.internal.points;

/** Sees each point after the start as it is published, with what the tracer knows there. */
@FunctionalInterface
public interface PointObserver {
  void see(LocatedPoint located, int index, PathState path);
}
