package org.wythe.libreoffice;

import com.sun.star.beans.PropertyValue;
import com.sun.star.frame.DispatchDescriptor;
import com.sun.star.frame.FeatureStateEvent;
import com.sun.star.frame.XDispatch;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XStatusListener;
import com.sun.star.lang.XInitialization;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.URL;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the clicks on one window's Wythe menu and toolbar. */
public final class CommandHandler extends WeakBase implements XInitialization, XDispatchProvider, XDispatch {
    private final XComponentContext context;
    private @Nullable XFrame frame;

    public CommandHandler(XComponentContext context) {
        this.context = context;
    }

    @Override
    public void initialize(Object[] arguments) {
        frame = Uno.as(XFrame.class, arguments[0]);
    }

    @Override
    public @Nullable XDispatch queryDispatch(URL url, String target, int flags) {
        return command(url).isPresent() ? this : null;
    }

    @Override
    public XDispatch[] queryDispatches(DispatchDescriptor[] requests) {
        return Stream.of(requests)
                .map(request -> queryDispatch(request.FeatureURL, request.FrameName, request.SearchFlags))
                .toArray(XDispatch[]::new);
    }

    @Override
    public void dispatch(URL url, PropertyValue[] arguments) {
        XFrame window = frame;
        if (window != null) {
            command(url)
                    .ifPresent(command -> Threads.main(context)
                            .execute(() -> Session.of(context, window).obey(command)));
        }
    }

    @Override
    public void addStatusListener(XStatusListener listener, URL url) {
        FeatureStateEvent state = new FeatureStateEvent();
        state.Source = this;
        state.FeatureURL = url;
        state.IsEnabled = true;
        listener.statusChanged(state);
    }

    @Override
    public void removeStatusListener(XStatusListener listener, URL url) {
        // No listener is kept, since a command is always enabled.
    }

    private static Optional<Command> command(URL url) {
        return Stream.of(Command.values())
                .filter(command -> command.url().equals(url.Complete))
                .findFirst();
    }
}
