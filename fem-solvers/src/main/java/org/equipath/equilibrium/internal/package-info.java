/** Evaluation of a problem and its balanced start, shared by path following and buckling. */
@NullMarked
package org.equipath.equilibrium.internal;

import org.jspecify.annotations.NullMarked;
