package org.wythe.libreoffice;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where LibreOffice asks for the two components that wythe.components lists. */
public final class Registration {
    private static final Map<String, Class<?>> COMPONENTS =
            Map.of(Declarations.FUNCTIONS, CalcFunctions.class, Declarations.COMMANDS, CommandHandler.class);

    private Registration() {}

    /** LibreOffice finds this by its name. */
    public static @Nullable XSingleComponentFactory __getComponentFactory(String name) {
        Class<?> component = COMPONENTS.get(name);
        return component == null ? null : Factory.createComponentFactory(component, name, new String[] {name});
    }
}
