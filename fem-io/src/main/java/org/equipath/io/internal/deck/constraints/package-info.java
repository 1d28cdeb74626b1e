/** Reads supports and equations. */
@NullMarked
package org.equipath.io.internal.deck.constraints;

import org.jspecify.annotations.NullMarked;
