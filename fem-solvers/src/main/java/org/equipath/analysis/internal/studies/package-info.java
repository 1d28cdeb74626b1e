/** What an analysis does beyond its path: branches, a varied parameter, the worst imperfection. */
@NullMarked
package org.equipath.analysis.internal.studies;

import org.jspecify.annotations.NullMarked;
