/** Whether a deck is for Abaqus or CalculiX, and the rules in which the two differ. */
@NullMarked
package org.equipath.io.internal.deck.dialect;

import org.jspecify.annotations.NullMarked;
