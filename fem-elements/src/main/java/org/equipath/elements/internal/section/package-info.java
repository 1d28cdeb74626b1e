/** The stiffness of beam profiles and shell walls. */
@NullMarked
package org.equipath.elements.internal.section;

import org.jspecify.annotations.NullMarked;
