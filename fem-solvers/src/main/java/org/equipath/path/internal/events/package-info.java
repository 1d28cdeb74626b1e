/** Locates what lies inside an increment: critical points, corners and targets. */
@NullMarked
package org.equipath.path.internal.events;

import org.jspecify.annotations.NullMarked;
