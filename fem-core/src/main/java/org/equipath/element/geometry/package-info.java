/** Shape functions and quadrature, from which continuum elements are written. */
@NullMarked
package org.equipath.element.geometry;

import org.jspecify.annotations.NullMarked;
