/** From grids to rows: tables, headers, numbers, inheritance and variants. Start at {@link Inputs}. */
@NullMarked
package org.wythe.reading;

import org.jspecify.annotations.NullMarked;
