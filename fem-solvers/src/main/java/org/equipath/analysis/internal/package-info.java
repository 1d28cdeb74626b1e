/** Runs the steps of an analysis in their order. */
@NullMarked
package org.equipath.analysis.internal;

import org.jspecify.annotations.NullMarked;
