package org.wythe.reading;

import org.wythe.grid.Cell;

/** A filled cell under a header that its kind does not have. */
record OtherCell(OtherHeader header, Cell cell, NumberStyle style) {}
