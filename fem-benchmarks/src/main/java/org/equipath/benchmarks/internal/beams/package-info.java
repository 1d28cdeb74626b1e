/** Published benchmarks for space beams. */
@NullMarked
package org.equipath.benchmarks.internal.beams;

import org.jspecify.annotations.NullMarked;
