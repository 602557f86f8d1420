/** The Shear walls schedule: unreinforced walls loaded in their own plane, under either code. */
@NullMarked
package org.wythe.method.kind.shear;

import org.jspecify.annotations.NullMarked;
