/** The built-in sparse LDLᵀ factorization. */
@NullMarked
package org.equipath.linear.internal.multifrontal;

import org.jspecify.annotations.NullMarked;
