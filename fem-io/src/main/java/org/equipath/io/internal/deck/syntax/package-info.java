/** Splits a deck into keyword blocks, and sorts those into parts and steps. */
@NullMarked
package org.equipath.io.internal.deck.syntax;

import org.jspecify.annotations.NullMarked;
