package org.equipath.problem.internal.diagnostics;

/** A part of a run that remembers something, and saves it as a block of its own. */
public interface Checkpointed {
  /** Returns the name of this part's block. Checkpoints hold it, so it must never change. */
  String tag();

  /** Returns all that this part needs to go on, to the last bit. */
  CheckpointBlock save();

  /** Takes up what {@link #save} returned. */
  void restore(CheckpointBlock saved);
}
