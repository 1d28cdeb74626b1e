/** Points, increments and the state of a path, and the three kinds of parts that a method has. */
@NullMarked
package org.equipath.path.internal.points;

import org.jspecify.annotations.NullMarked;
