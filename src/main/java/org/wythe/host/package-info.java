/** What a spreadsheet asks of the engine: cells in; verdicts, working, sheets, packs and cell functions out. */
@NullMarked
package org.wythe.host;

import org.jspecify.annotations.NullMarked;
