/** Files out, with POI. {@link ResultsWorkbook} splices the added sheets into the user's own file. */
@NullMarked
package org.wythe.workbook.xlsx;

import org.jspecify.annotations.NullMarked;
