/** Branch diagrams and lines of critical points with known values. */
@NullMarked
package org.equipath.benchmarks.internal.diagrams;

import org.jspecify.annotations.NullMarked;
