/** The loop that every method shares, and the points that it works on. */
@NullMarked
package org.equipath.path.internal;

import org.jspecify.annotations.NullMarked;
