package org.wythe.method.shared.yieldline;

/** A straight line on a panel's face. A share is a place along it, from 0 to 1. */
public record Segment(double x1, double y1, double x2, double y2) {
    static final double SLACK = 1e-9;

    /** The stretch between two shares. */
    record Stretch(double from, double to) {
        static final Stretch WHOLE = new Stretch(0, 1);
        static final Stretch NONE = new Stretch(0, 0);

        boolean isEmpty() {
            return to - from < SLACK;
        }

        /** The part where a quantity that runs straight from one value to another is not negative. */
        Stretch where(double atStart, double atEnd) {
            if (atStart > -SLACK && atEnd > -SLACK) {
                return this;
            }
            if (atStart < SLACK && atEnd < SLACK) {
                return NONE;
            }
            double zero = atStart / (atStart - atEnd);
            return atStart < 0 ? new Stretch(Math.max(from, zero), to) : new Stretch(from, Math.min(to, zero));
        }
    }

    public double length() {
        return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }

    double x(double share) {
        return x1 + share * (x2 - x1);
    }

    double y(double share) {
        return y1 + share * (y2 - y1);
    }

    /** Of its slope from the bed joints. */
    double cos() {
        return (x2 - x1) / length();
    }

    double sin() {
        return (y2 - y1) / length();
    }

    /** Sorts a share that lies between the ends into the first few of an array, and returns their count. */
    static int insert(double[] shares, int count, double share) {
        if (!(share > 0 && share < 1)) {
            return count;
        }
        int place = count;
        for (; place > 0 && shares[place - 1] > share; place--) {
            shares[place] = shares[place - 1];
        }
        shares[place] = share;
        return count + 1;
    }

    Segment part(Stretch stretch) {
        return new Segment(x(stretch.from), y(stretch.from), x(stretch.to), y(stretch.to));
    }

    /** The stretch inside a rectangle or along its sides. */
    Stretch within(Rectangle area) {
        if (isBeyond(x1, x2, area.left(), area.right()) || isBeyond(y1, y2, area.bottom(), area.top())) {
            return Stretch.NONE;
        }
        return Stretch.WHOLE
                .where(x1 - area.left(), x2 - area.left())
                .where(area.right() - x1, area.right() - x2)
                .where(y1 - area.bottom(), y2 - area.bottom())
                .where(area.top() - y1, area.top() - y2);
    }

    private static boolean isBeyond(double start, double end, double low, double high) {
        return (start < low - SLACK && end < low - SLACK) || (start > high + SLACK && end > high + SLACK);
    }
}
