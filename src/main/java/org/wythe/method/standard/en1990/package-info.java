/** The Eurocodes' combinations of actions. */
@NullMarked
package org.wythe.method.standard.en1990;

import org.jspecify.annotations.NullMarked;
