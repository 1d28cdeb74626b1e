/** Sums the terms of a model in parallel, and reduces the sums to its unknowns. */
@NullMarked
package org.equipath.model.internal.assembly;

import org.jspecify.annotations.NullMarked;
