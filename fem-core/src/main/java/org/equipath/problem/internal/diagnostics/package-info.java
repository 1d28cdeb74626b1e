/** Warnings and checkpoint blocks, which every layer needs. */
@NullMarked
package org.equipath.problem.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
