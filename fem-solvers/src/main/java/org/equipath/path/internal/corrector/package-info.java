/** Iterates from a prediction to equilibrium. */
@NullMarked
package org.equipath.path.internal.corrector;

import org.jspecify.annotations.NullMarked;
