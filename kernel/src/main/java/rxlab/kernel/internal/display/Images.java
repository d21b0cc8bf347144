package rxlab.kernel.internal.display;

import io.github.spencerpark.jupyter.kernel.display.RenderContext;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import rxlab.internal.host.UsageException;

/** Shows images in the formats that are asked for. */
final class Images {
    private static final List<MIMEType> FORMATS = List.of(MIMEType.IMAGE_PNG, MIMEType.IMAGE_JPEG, MIMEType.IMAGE_GIF);

    private Images() {}

    static void render(RenderedImage image, RenderContext context) {
        context.getOutputContainer().putText("Image, " + image.getWidth() + " × " + image.getHeight() + " pixels");
        for (MIMEType format : FORMATS) {
            context.renderIfRequested(format, () -> encode(image, format.getSubtype()));
        }
    }

    static void read(InputStream in, RenderContext context) {
        if (FORMATS.stream().noneMatch(context::wantsDataRenderedAs)) {
            return;
        }
        try {
            BufferedImage image = ImageIO.read(in);
            if (image == null) {
                throw new UsageException("The stream holds no image that Java can read, such as a PNG or a JPEG.");
            }
            render(image, context);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String encode(RenderedImage image, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            if (!ImageIO.write(image, format, out)) {
                ImageIO.write(onWhite(image), format, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** Every format can hold this, where JPEG, for one, has no transparency. */
    private static BufferedImage onWhite(RenderedImage image) {
        BufferedImage plain = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = plain.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, plain.getWidth(), plain.getHeight());
        canvas.drawRenderedImage(image, AffineTransform.getTranslateInstance(-image.getMinX(), -image.getMinY()));
        canvas.dispose();
        return plain;
    }
}
