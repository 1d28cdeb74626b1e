/** Finds what lies inside an increment: critical points, targets, corners and closed loops. */
@NullMarked
package org.equipath.path.internal.events;

import org.jspecify.annotations.NullMarked;
