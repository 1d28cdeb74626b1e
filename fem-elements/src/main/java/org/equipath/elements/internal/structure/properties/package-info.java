/**
 * Plain descriptions of materials, walls and tractions, in no format's words. Laws and elements are
 * made from them.
 */
@NullMarked
package org.equipath.elements.internal.structure.properties;

import org.jspecify.annotations.NullMarked;
