/** Ways from one equilibrium to another: an increment, a sample inside it, and a descent. */
@NullMarked
package org.equipath.path.internal.stepping;

import org.jspecify.annotations.NullMarked;
