/** Orders the unknowns by nested dissection, to keep the matrix factors sparse. */
@NullMarked
package org.equipath.linear.internal.ordering;

import org.jspecify.annotations.NullMarked;
