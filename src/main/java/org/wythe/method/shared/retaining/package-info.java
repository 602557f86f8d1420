/** What a retaining wall needs of a code besides its masonry: cases of earth pressure, and a concrete slab. */
@NullMarked
package org.wythe.method.shared.retaining;

import org.jspecify.annotations.NullMarked;
