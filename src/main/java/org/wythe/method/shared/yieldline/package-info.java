/** Yield-line patterns in a rectangular panel: the numerical work, in SI, with no steps of its own. */
@NullMarked
package org.wythe.method.shared.yieldline;

import org.jspecify.annotations.NullMarked;
