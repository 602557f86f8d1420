/** EN 1991-1-4: wind on a wall. */
@NullMarked
package org.wythe.method.standard.en1991;

import org.jspecify.annotations.NullMarked;
