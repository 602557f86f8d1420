/** The Ferrocement schedule: brick walls cased on both faces, under a central vertical load. */
@NullMarked
package org.wythe.method.kind.ferrocement;

import org.jspecify.annotations.NullMarked;
