/** Composes each method from its parts. Nothing else tells the methods apart. */
@NullMarked
package org.equipath.path.internal.presets;

import org.jspecify.annotations.NullMarked;
