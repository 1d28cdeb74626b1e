/** The names of the built-in elements in decks. */
@NullMarked
package org.equipath.elements.internal.catalog;

import org.jspecify.annotations.NullMarked;
