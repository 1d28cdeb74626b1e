/** Reads materials and sections. */
@NullMarked
package org.equipath.io.internal.deck.properties;

import org.jspecify.annotations.NullMarked;
