/** Lets a structure fall to a stable state: after a snap, or from a slack start. */
@NullMarked
package org.equipath.path.internal.stability;

import org.jspecify.annotations.NullMarked;
