/** AS 3600, concrete structures. */
@NullMarked
package org.wythe.method.standard.as3600;

import org.jspecify.annotations.NullMarked;
