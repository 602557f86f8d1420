/** The Shapes schedule: walls whose plan, not their thickness, makes them stand. */
@NullMarked
package org.wythe.method.kind.shapes;

import org.jspecify.annotations.NullMarked;
