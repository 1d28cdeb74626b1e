/** Derives forces and tangents from an energy, by automatic differentiation. */
@NullMarked
package org.equipath.elements.internal.energy;

import org.jspecify.annotations.NullMarked;
