/**
 * The geometry of surfaces that meet: facets, the projection of a point onto them, the search for
 * those nearby, and the weights that carry a field from one mesh to another.
 */
@NullMarked
package org.equipath.model.internal.surfaces;

import org.jspecify.annotations.NullMarked;
