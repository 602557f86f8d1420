/** The Walls schedule: brick and block walls under wind and earthquake, to the Australian standards. */
@NullMarked
package org.wythe.method.kind.walls;

import org.jspecify.annotations.NullMarked;
