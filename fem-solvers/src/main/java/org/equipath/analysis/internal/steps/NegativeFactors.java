package org.equipath.analysis.internal.steps;

/** What a buckling step does with the factors of the reversed load. */
public enum NegativeFactors {
  IGNORED,
  /** They are left out, with a warning if any is smaller than a factor that is listed. */
  MENTIONED,
  /** They are listed among the others, by magnitude. */
  LISTED
}
