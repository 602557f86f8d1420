/** What the kinds of wall share, whatever their standard: sizes, loads, edges, openings and searches. */
@NullMarked
package org.wythe.method.shared;

import org.jspecify.annotations.NullMarked;
