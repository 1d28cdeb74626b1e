/** Traces a benchmark and compares it with its references. */
@NullMarked
package org.equipath.benchmarks.internal.compare;

import org.jspecify.annotations.NullMarked;
