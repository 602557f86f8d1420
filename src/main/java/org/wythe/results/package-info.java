/** What a run found, for the outputs to show. Start at {@link Results}. */
@NullMarked
package org.wythe.results;

import org.jspecify.annotations.NullMarked;
