/** The ways to solve one step. */
@NullMarked
package org.equipath.analysis.internal.procedures;

import org.jspecify.annotations.NullMarked;
