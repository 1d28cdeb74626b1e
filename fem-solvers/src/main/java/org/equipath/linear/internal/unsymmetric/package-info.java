/** Solves with an unsymmetric tangent, by LU or from the factors of its symmetric part. */
@NullMarked
package org.equipath.linear.internal.unsymmetric;

import org.jspecify.annotations.NullMarked;
