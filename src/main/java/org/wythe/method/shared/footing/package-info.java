/** The strip footing of a free-standing wall. */
@NullMarked
package org.wythe.method.shared.footing;

import org.jspecify.annotations.NullMarked;
