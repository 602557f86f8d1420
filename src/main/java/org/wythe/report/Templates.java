package org.wythe.report;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.report.layout.Element;
import org.wythe.report.view.PackView;
import org.wythe.results.Layout;

/** The FreeMarker templates. Their {@code .ftlx} ending makes every value escaped, so a user's text stays text. */
final class Templates {
    private static final List<String> OF_TOPICS = List.of("topics", "introduction", "working", "results");
    private static final List<String> OF_WALLS = List.of("walls", "wall-sheet", "wall-working");

    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

    private final @Nullable Path own;

    Templates(@Nullable Path own) throws IOException {
        this.own = own;
        TemplateLoader builtIn = new ClassTemplateLoader(Templates.class, "/org/wythe/templates");
        if (own != null && !Files.isDirectory(own)) {
            throw new BadInput(
                    Problem.ofFile(own + " is not a folder. Give --templates the folder of your .ftlx files."));
        }
        configuration.setTemplateLoader(
                own == null
                        ? builtIn
                        : new MultiTemplateLoader(
                                new TemplateLoader[] {new FileTemplateLoader(own.toFile()), builtIn}));
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.UK);
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat("c");
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setWrapUncheckedExceptions(true);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    }

    /** A firm whose own templates are for the layout by topics alone gets that layout, or they would not be used. */
    Layout usualLayout() {
        return hasOwn(OF_TOPICS) && !hasOwn(OF_WALLS) ? Layout.TOPICS : Layout.WALLS;
    }

    private boolean hasOwn(List<String> names) {
        Path folder = own;
        return folder != null && names.stream().anyMatch(name -> Files.exists(folder.resolve(name + ".ftlx")));
    }

    Element fill(String name, PackView pack) {
        StringWriter markup = new StringWriter();
        try {
            configuration.getTemplate(name).process(Map.of("pack", pack), markup);
        } catch (TemplateException e) {
            throw fault(
                    e.getTemplateSourceName() + ", line " + e.getLineNumber() + ": " + e.getMessageWithoutStackTop());
        } catch (IOException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
        return Element.parse(markup.toString());
    }

    static BadInput fault(String cause) {
        String brief = cause.split("\\R\\R|----", 2)[0].strip().replaceAll("\\s+", " ");
        return new BadInput(
                Problem.ofFile("A report template is at fault. " + brief + " Mend it, or leave out --templates."));
    }
}
