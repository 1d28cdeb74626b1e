/** Finds the branches that leave a bifurcation, and traces each once. */
@NullMarked
package org.equipath.diagram.internal.branches;

import org.jspecify.annotations.NullMarked;
