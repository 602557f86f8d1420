package org.wythe.host;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** Wythe's mark. */
public final class Icon {
    private Icon() {}

    /** Four courses of stretcher bond, as a PNG file. */
    public static byte[] wall(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        int joint = size / 16;
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                boolean mortar = y % (size / 4) < joint || (x + y / (size / 4) * size / 4) % (size / 2) < joint;
                image.setRGB(x, y, mortar ? 0 : 0xFFB5523B);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }
}
