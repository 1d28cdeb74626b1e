/** Predicts and sizes increments. */
@NullMarked
package org.equipath.path.internal.stepping;

import org.jspecify.annotations.NullMarked;
