/** Constraints that are no explicit function of other nodes. Each takes its force as an unknown. */
@NullMarked
package org.equipath.elements.internal.constraint;

import org.jspecify.annotations.NullMarked;
