package org.equipath.analysis;

import java.util.Locale;
import org.equipath.path.PathTracer;

/** The methods that have a name. {@link PathTracer} describes each. Later releases may add more. */
public enum Method {
  /** The default, which needs no tuning. */
  AUTO,
  /** The paper's arc-length method. */
  KADAPA,
  /** Crisfield's arc-length method. */
  CRISFIELD,
  /** Riks's arc-length method. */
  RIKS,
  /** Load control. */
  LOAD,
  /** Displacement control, in the last static step. */
  DISPLACEMENT,
  /** Stable states only, with a jump wherever stability is lost. */
  STABLE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
