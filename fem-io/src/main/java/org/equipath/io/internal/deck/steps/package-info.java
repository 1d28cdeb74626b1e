/** Reads steps, with their procedures, loads, supports and requests for output. */
@NullMarked
package org.equipath.io.internal.deck.steps;

import org.jspecify.annotations.NullMarked;
