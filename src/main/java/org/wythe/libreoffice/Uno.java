package org.wythe.libreoffice;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.Map;
import java.util.Objects;

/** LibreOffice's objects, without the casts and the checked exceptions. */
final class Uno {
    /** Calls on LibreOffice that give something. */
    interface Request<T> {
        T get() throws com.sun.star.uno.Exception;
    }

    /** Calls on LibreOffice that give nothing. */
    interface Change {
        void make() throws com.sun.star.uno.Exception;
    }

    private Uno() {}

    static <T> T as(Class<T> type, Object object) {
        return Objects.requireNonNull(UnoRuntime.queryInterface(type, object), type::getName);
    }

    static <T> T create(XComponentContext context, Class<T> type, String service) {
        return as(type, ask(() -> context.getServiceManager().createInstanceWithContext(service, context)));
    }

    static Object get(Object object, String property) {
        return ask(() -> as(XPropertySet.class, object).getPropertyValue(property));
    }

    static void set(Object object, Map<String, ?> properties) {
        XPropertySet set = as(XPropertySet.class, object);
        properties.forEach((name, value) -> make(() -> set.setPropertyValue(name, value)));
    }

    static PropertyValue[] options(Map<String, ?> values) {
        return values.entrySet().stream()
                .map(each -> {
                    PropertyValue option = new PropertyValue();
                    option.Name = each.getKey();
                    option.Value = each.getValue();
                    return option;
                })
                .toArray(PropertyValue[]::new);
    }

    static <T> T ask(Request<T> request) {
        try {
            return request.get();
        } catch (com.sun.star.uno.Exception refused) {
            throw new com.sun.star.uno.RuntimeException(refused, refused.toString());
        }
    }

    static void make(Change change) {
        ask(() -> {
            change.make();
            return true;
        });
    }
}
