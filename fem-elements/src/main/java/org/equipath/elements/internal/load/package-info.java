/** Loads that follow a face or a beam. */
@NullMarked
package org.equipath.elements.internal.load;

import org.jspecify.annotations.NullMarked;
