/** Reference cells, their faces, and tabulated shape functions. */
@NullMarked
package org.equipath.element.internal.geometry;

import org.jspecify.annotations.NullMarked;
