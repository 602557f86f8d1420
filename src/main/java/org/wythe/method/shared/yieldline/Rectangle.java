package org.wythe.method.shared.yieldline;

/** A part of a panel's face, measured from its bottom left corner. */
public record Rectangle(double left, double bottom, double right, double top) {}
