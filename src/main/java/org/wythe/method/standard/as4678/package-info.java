/** AS 4678, earth-retaining structures. */
@NullMarked
package org.wythe.method.standard.as4678;

import org.jspecify.annotations.NullMarked;
