/** Published benchmarks for shells. */
@NullMarked
package org.equipath.benchmarks.internal.shells;

import org.jspecify.annotations.NullMarked;
