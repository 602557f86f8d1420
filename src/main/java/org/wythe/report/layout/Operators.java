package org.wythe.report.layout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The content stream of one page. It is written directly, for speed. */
final class Operators {
    private static final byte[] HEX = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);
    private static final int PLACES = 10_000;
    private static final int LONGEST_NUMBER = 24;

    private byte[] bytes = new byte[1 << 15];
    private int length;

    /** An operator, after its operands. */
    void add(String operator, double... operands) {
        for (double operand : operands) {
            number(operand);
        }
        word(operator, '\n');
    }

    /** The next operand, where that is a resource. */
    Operators name(String name) {
        word("", '/');
        word(name, ' ');
        return this;
    }

    void startString() {
        word("", '<');
    }

    void glyph(int code) {
        reserve(4);
        for (int shift = 12; shift >= 0; shift -= 4) {
            bytes[length++] = HEX[code >> shift & 15];
        }
    }

    void showString() {
        word(">Tj", '\n');
    }

    byte[] deflated() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(length / 3);
        Deflater deflater = new Deflater(3);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 13)) {
            out.write(bytes, 0, length);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private void word(String word, char end) {
        int letters = word.length();
        reserve(letters + 1);
        for (int i = 0; i < letters; i++) {
            bytes[length++] = (byte) word.charAt(i);
        }
        bytes[length++] = (byte) end;
    }

    private void number(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("A page cannot have the length " + number);
        }
        reserve(LONGEST_NUMBER);
        long scaled = Math.round(Math.abs(number) * PLACES);
        if (number < 0 && scaled > 0) {
            bytes[length++] = '-';
        }
        long whole = scaled / PLACES;
        digits(whole);
        int rest = (int) (scaled - whole * PLACES);
        if (rest > 0) {
            bytes[length++] = '.';
        }
        for (; rest > 0; rest = rest * 10 % PLACES) {
            bytes[length++] = (byte) ('0' + rest * 10 / PLACES);
        }
        bytes[length++] = ' ';
    }

    private void digits(long whole) {
        long tens = whole < 10 ? 0 : whole / 10;
        if (tens > 0) {
            digits(tens);
        }
        bytes[length++] = (byte) ('0' + whole - 10 * tens);
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
