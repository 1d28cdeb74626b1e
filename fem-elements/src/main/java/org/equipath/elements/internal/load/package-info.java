/** Loads that follow a node, a face or a volume, and the faces of a fluid cavity. */
@NullMarked
package org.equipath.elements.internal.load;

import org.jspecify.annotations.NullMarked;
