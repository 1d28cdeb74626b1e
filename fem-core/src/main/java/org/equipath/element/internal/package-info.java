/**
 * The default behaviour of elements, finite rotations, and what the built-in elements tell a model
 * beyond the API.
 */
@NullMarked
package org.equipath.element.internal;

import org.jspecify.annotations.NullMarked;
