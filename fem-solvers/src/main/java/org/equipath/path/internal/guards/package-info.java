/** Checks that accept an increment or cut it. */
@NullMarked
package org.equipath.path.internal.guards;

import org.jspecify.annotations.NullMarked;
