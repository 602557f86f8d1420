/**
 * The extension for LibreOffice Calc, which runs the engine in Calc's own Java. {@link org.wythe.libreoffice.Oxt} packs
 * it, and LibreOffice enters it by {@link org.wythe.libreoffice.Registration}.
 */
@NullMarked
package org.wythe.libreoffice;

import org.jspecify.annotations.NullMarked;
