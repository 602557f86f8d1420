/** The Panels schedule: walls under wind and vertical load, to Eurocode 6. */
@NullMarked
package org.wythe.method.kind.panels;

import org.jspecify.annotations.NullMarked;
