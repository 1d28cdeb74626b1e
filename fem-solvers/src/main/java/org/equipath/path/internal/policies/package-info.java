/** Decides what follows a point or a failure: an end, another branch, or a jump. */
@NullMarked
package org.equipath.path.internal.policies;

import org.jspecify.annotations.NullMarked;
