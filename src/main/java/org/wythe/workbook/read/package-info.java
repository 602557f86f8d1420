/** Files in. Start at {@link InputFile}. */
@NullMarked
package org.wythe.workbook.read;

import org.jspecify.annotations.NullMarked;
