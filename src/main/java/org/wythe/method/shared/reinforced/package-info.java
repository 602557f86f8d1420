/** Vertical bars in grouted cores, under any code. */
@NullMarked
package org.wythe.method.shared.reinforced;

import org.jspecify.annotations.NullMarked;
