/** Numbers the degrees of freedom. */
@NullMarked
package org.equipath.model.internal.dofs;

import org.jspecify.annotations.NullMarked;
