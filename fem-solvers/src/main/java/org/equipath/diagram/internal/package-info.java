/** What branches and lines of critical points share. */
@NullMarked
package org.equipath.diagram.internal;

import org.jspecify.annotations.NullMarked;
