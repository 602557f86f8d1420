/** The clauses of EN 1996-1-1: strengths, lateral and vertical load, bearings, shear and ties. */
@NullMarked
package org.wythe.method.standard.en1996;

import org.jspecify.annotations.NullMarked;
