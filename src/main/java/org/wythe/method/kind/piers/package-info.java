/** The Piers schedule: isolated piers under either code. */
@NullMarked
package org.wythe.method.kind.piers;

import org.jspecify.annotations.NullMarked;
