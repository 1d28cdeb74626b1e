/** Branch diagrams, and lines of critical points under a second parameter. */
@NullMarked
package org.equipath.diagram;

import org.jspecify.annotations.NullMarked;
