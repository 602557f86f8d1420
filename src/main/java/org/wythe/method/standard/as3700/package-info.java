/**
 * Capacities of plain and reinforced masonry to AS 3700, for a metre of wall. Start at {@link
 * org.wythe.method.standard.as3700.Material}.
 */
@NullMarked
package org.wythe.method.standard.as3700;

import org.jspecify.annotations.NullMarked;
