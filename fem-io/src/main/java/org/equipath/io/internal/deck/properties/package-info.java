/** Reads materials, orientations, sections and initial temperatures. */
@NullMarked
package org.equipath.io.internal.deck.properties;

import org.jspecify.annotations.NullMarked;
