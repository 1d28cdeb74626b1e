/**
 * A structure that is put through steps, as a deck describes it.
 *
 * <p>Get an {@link org.equipath.analysis.Analysis} from a deck, or build one from a model and its
 * {@link org.equipath.analysis.AnalysisStep}s. Run it with options and listeners. An analysis has
 * <em>steps</em>; the path within a step has <em>increments</em>.
 */
@NullMarked
package org.equipath.analysis;

import org.jspecify.annotations.NullMarked;
