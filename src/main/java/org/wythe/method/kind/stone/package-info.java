/** The Stone walls and Lintels schedules: rubble masonry with ladders of galvanised wire in its joints. */
@NullMarked
package org.wythe.method.kind.stone;

import org.jspecify.annotations.NullMarked;
