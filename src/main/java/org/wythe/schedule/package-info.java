/** All that a method sees: its {@link Column}s, its {@link Kind}, and the {@link Working} that it fills. */
@NullMarked
package org.wythe.schedule;

import org.jspecify.annotations.NullMarked;
