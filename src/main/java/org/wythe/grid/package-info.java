/** Cells as they were found, their places, and the problems and limits of input. Start at {@link Grid}. */
@NullMarked
package org.wythe.grid;

import org.jspecify.annotations.NullMarked;
