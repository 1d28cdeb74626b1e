/** Runs a suite of benchmarks, and writes its table and its report. */
@NullMarked
package org.equipath.benchmarks.internal.suite;

import org.jspecify.annotations.NullMarked;
