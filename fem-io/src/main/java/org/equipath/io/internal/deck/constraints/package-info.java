/** Reads equations, rigid bodies, couplings, ties, cavities and cuts. */
@NullMarked
package org.equipath.io.internal.deck.constraints;

import org.jspecify.annotations.NullMarked;
