/** Stores the state of a tracer. */
@NullMarked
package org.equipath.path.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
