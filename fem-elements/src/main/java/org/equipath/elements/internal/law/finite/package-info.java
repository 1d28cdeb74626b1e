/** Takes laws of small strain to large strain. */
@NullMarked
package org.equipath.elements.internal.law.finite;

import org.jspecify.annotations.NullMarked;
