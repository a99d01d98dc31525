package org.nightline.report.paper;

import static org.nightline.core.text.Message.msg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.nightline.core.Document;
import org.nightline.core.Refusal;

/** A firm's logo, with the size in points at which a cover prints it. */
public record Logo(Document file, String mediaType, double width, double height) {
    private static final double WIDEST = 180;
    private static final double TALLEST = 48;

    /** @throws Refusal if it is no PNG or JPEG picture that can be read */
    public static Logo of(Document file) {
        byte[] bytes = file.bytes();
        String type = Map.of("89504e", "image/png", "ffd8ff", "image/jpeg")
                .getOrDefault(HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length)), "");
        double shape = type.isEmpty() ? Double.NaN : widthOverHeight(bytes, type);
        if (!(shape > 0)) {
            throw new Refusal(msg("{file} is not a PNG or JPEG picture.", file.name()));
        }
        double height = Math.min(TALLEST, WIDEST / shape);
        return new Logo(file, type, shape * height, height);
    }

    private static double widthOverHeight(byte[] bytes, String mediaType) {
        ImageReader reader = ImageIO.getImageReadersByMIMEType(mediaType).next();
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in);
            return reader.getAspectRatio(0);
        } catch (IOException damaged) {
            return Double.NaN;
        } finally {
            reader.dispose();
        }
    }
}
