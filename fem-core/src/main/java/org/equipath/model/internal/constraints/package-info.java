/** Eliminates supports and ties. */
@NullMarked
package org.equipath.model.internal.constraints;

import org.jspecify.annotations.NullMarked;
