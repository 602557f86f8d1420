/** EN 1997-1, geotechnical design. */
@NullMarked
package org.wythe.method.standard.en1997;

import org.jspecify.annotations.NullMarked;
