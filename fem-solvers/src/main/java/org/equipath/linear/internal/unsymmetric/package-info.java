/** Solves with an unsymmetric tangent, from the factors of its symmetric part. */
@NullMarked
package org.equipath.linear.internal.unsymmetric;

import org.jspecify.annotations.NullMarked;
