package org.wythe.libreoffice;

import com.sun.star.lib.uno.typeinfo.MethodTypeInfo;
import com.sun.star.lib.uno.typeinfo.TypeInfo;
import com.sun.star.uno.XInterface;

/** The cell functions as Calc calls them: a method for each {@code CellFunction}, in the same order. */
public interface XCellFunctions extends XInterface {
    @SuppressWarnings("MutablePublicArray") // LibreOffice reads it by reflection
    TypeInfo[] UNOTYPEINFO = {
        new MethodTypeInfo("check", 0, 0),
        new MethodTypeInfo("value", 1, 0),
        new MethodTypeInfo("windpressure", 2, 0),
        new MethodTypeInfo("peakpressure", 3, 0),
        new MethodTypeInfo("ukpeakpressure", 4, 0),
        new MethodTypeInfo("safedepth", 5, 0),
        new MethodTypeInfo("lintelwires", 6, 0)
    };

    Object check(Object headers, Object row, Object sites, Object masonry, Object kind, Object project);

    Object value(Object headers, Object row, Object key, Object sites, Object masonry, Object kind, Object project);

    Object windpressure(Object region, Object edition, Object years, Object terrain, Object height, Object length);

    Object peakpressure(Object speed, Object terrain, Object height);

    Object ukpeakpressure(Object speed, Object altitude, Object height, Object shore, Object town);

    Object safedepth(
            Object length, Object height, Object thickness, Object fxk1, Object fxk2, Object density, Object load);

    Object lintelwires(Object span);
}
