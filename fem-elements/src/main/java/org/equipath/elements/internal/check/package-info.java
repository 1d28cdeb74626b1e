/** Compares a tangent with differences of the forces. */
@NullMarked
package org.equipath.elements.internal.check;

import org.jspecify.annotations.NullMarked;
