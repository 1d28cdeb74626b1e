/** Brings a problem to the first point of its path. */
@NullMarked
package org.equipath.path.internal.start;

import org.jspecify.annotations.NullMarked;
