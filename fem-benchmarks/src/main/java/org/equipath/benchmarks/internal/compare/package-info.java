/** Compares computed paths with references, and reports the result. */
@NullMarked
package org.equipath.benchmarks.internal.compare;

import org.jspecify.annotations.NullMarked;
