/** Dense kernels, from OpenBLAS or netlib-java. */
@NullMarked
package org.equipath.linear.internal.dense;

import org.jspecify.annotations.NullMarked;
