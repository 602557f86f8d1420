/** The Retaining walls schedule: a masonry stem on a concrete base, under either code. Enter at {@code Checks}. */
@NullMarked
package org.wythe.method.kind.retaining;

import org.jspecify.annotations.NullMarked;
