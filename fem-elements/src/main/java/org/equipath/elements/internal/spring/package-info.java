/** Springs. */
@NullMarked
package org.equipath.elements.internal.spring;

import org.jspecify.annotations.NullMarked;
