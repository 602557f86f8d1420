/** The Reinforced walls schedule: blockwork with vertical bars, under either code. */
@NullMarked
package org.wythe.method.kind.reinforced;

import org.jspecify.annotations.NullMarked;
