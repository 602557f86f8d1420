/** Load combinations, wind and earthquake to AS/NZS 1170. Start at {@link AustralianWind} and {@link Earthquake}. */
@NullMarked
package org.wythe.method.standard.as1170;

import org.jspecify.annotations.NullMarked;
