/** EN 1992-1-1, concrete structures. */
@NullMarked
package org.wythe.method.standard.en1992;

import org.jspecify.annotations.NullMarked;
