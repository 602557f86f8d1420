/** Sheets as plain data, for any host to write. Start at {@link AddedTabs} and {@link Form}. */
@NullMarked
package org.wythe.workbook.tabs;

import org.jspecify.annotations.NullMarked;
