/** Continuum elements for large deformation. */
@NullMarked
package org.equipath.elements.internal.solid;

import org.jspecify.annotations.NullMarked;
