/** What elements of several families share. */
@NullMarked
package org.equipath.elements.internal;

import org.jspecify.annotations.NullMarked;
