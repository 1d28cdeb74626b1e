/** The loop that every method runs. */
@NullMarked
package org.equipath.path.internal;

import org.jspecify.annotations.NullMarked;
