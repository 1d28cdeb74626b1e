/** Sums the forces and tangents of the elements, in parallel. */
@NullMarked
package org.equipath.model.internal.assembly;

import org.jspecify.annotations.NullMarked;
