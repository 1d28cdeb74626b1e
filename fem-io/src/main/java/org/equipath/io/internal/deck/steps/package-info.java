/** Reads steps, with their procedures and loads. */
@NullMarked
package org.equipath.io.internal.deck.steps;

import org.jspecify.annotations.NullMarked;
