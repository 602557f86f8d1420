/**
 * A pack's life after it is printed. Start at {@code Signing}, {@code Preserving} and {@code Verifier} for its
 * signatures, {@code Reconciliation} for its results, and {@code Revision} for comparing two issues.
 */
@NullMarked
package org.wythe.archive;

import org.jspecify.annotations.NullMarked;
