/** Follows a critical point as a parameter changes. */
@NullMarked
package org.equipath.diagram.internal.lines;

import org.jspecify.annotations.NullMarked;
