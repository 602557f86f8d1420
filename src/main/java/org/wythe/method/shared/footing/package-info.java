/** The strip footing under a wall. */
@NullMarked
package org.wythe.method.shared.footing;

import org.jspecify.annotations.NullMarked;
