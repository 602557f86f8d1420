/** The withdrawn British code, where a method still draws on it. */
@NullMarked
package org.wythe.method.standard.bs5628;

import org.jspecify.annotations.NullMarked;
