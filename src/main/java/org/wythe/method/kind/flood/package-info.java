/** The Flood schedule: the depth of water that a sealed wall can hold. */
@NullMarked
package org.wythe.method.kind.flood;

import org.jspecify.annotations.NullMarked;
