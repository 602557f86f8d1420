/** What a spreadsheet asks of the engine: ranges in, and cell functions out. */
@NullMarked
package org.wythe.host;

import org.jspecify.annotations.NullMarked;
