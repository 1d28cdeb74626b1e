/** What a structure may ask of an element beyond its forces, without knowing its class. */
@NullMarked
package org.equipath.elements.internal.traits;

import org.jspecify.annotations.NullMarked;
