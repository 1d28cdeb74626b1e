/** Tracing while material yields: the size of increments, the collapse load, and sharp corners. */
@NullMarked
package org.equipath.path.internal.yielding;

import org.jspecify.annotations.NullMarked;
