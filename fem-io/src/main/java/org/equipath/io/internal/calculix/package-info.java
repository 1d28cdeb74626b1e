/** Writes results in the .dat and .frd formats of CalculiX. */
@NullMarked
package org.equipath.io.internal.calculix;

import org.jspecify.annotations.NullMarked;
