/** The examples of Kadapa's paper. */
@NullMarked
package org.equipath.benchmarks.internal.paper;

import org.jspecify.annotations.NullMarked;
