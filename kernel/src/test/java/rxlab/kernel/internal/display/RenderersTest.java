package rxlab.kernel.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class RenderersTest {
    private final Renderer renderer = Renderers.create();

    record Town(String name, int size) {}

    @Test
    void recordsAndMapsShareColumnsByName() {
        Object rows = List.of(new Town(null, 3), new TreeMap<>(Map.of("name", "b", "more", new int[] {1})));

        assertThat(cells(rows)).isEqualTo("|name|size|more|null|3||b||[1]|");
    }

    @Test
    void mapsMayHaveKeysOfDifferentKinds() {
        Object rows = List.of(new TreeMap<>(Map.of(1, "a")), Map.of("k", "b"), Collections.singletonMap(null, "c"));

        assertThat(cells(rows)).isEqualTo("|1|k|null|a||||b||||c|");
    }

    @Test
    void textIsEscapedAndKeptFromMathJax() {
        assertThat(html(List.of(Map.of("<b>", "$1 & $2"))))
                .contains(">&lt;b&gt;</th>", ">$1 &amp; $2</code>")
                .doesNotContain("<b>");
    }

    @Test
    void aLargeTableIsCutWithANotice() {
        Map<Integer, Integer> wide = IntStream.range(0, 50).boxed().collect(Collectors.toMap(n -> n, n -> n));

        String html = html(Collections.nCopies(1_000, wide));

        assertThat(html).contains("The first 100 of 1,000 rows and 40 of 50 columns.");
        assertThat(html.split("<td", -1)).hasSize(100 * 40 + 1);
    }

    @Test
    void otherCollectionsStayText() {
        for (Object value : List.of(List.of(), List.of(Map.of()), Arrays.asList(new Town("a", 1), null), List.of(1))) {
            assertThat(html(value)).isNull();
        }
    }

    @Test
    void aRegisteredRendererWinsOverTheTable() {
        renderer.createRegistration(List.class)
                .preferring(MIMEType.TEXT_HTML)
                .register((list, context) -> context.getOutputContainer().putHTML("own"));

        assertThat(html(List.of(new Town("a", 1)))).isEqualTo("own");
    }

    @Test
    void aTransparentImageCanBeAJpeg() throws IOException {
        DisplayData data = renderer.renderAs(new BufferedImage(3, 2, BufferedImage.TYPE_INT_ARGB), "image/jpeg");

        assertThat(ImageIO.read(stream(data, MIMEType.IMAGE_JPEG)).getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    }

    @Test
    void aStreamIsReadOnlyWhenAskedForAsAnImage() {
        DisplayData image = renderer.render(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB));
        ByteArrayInputStream in = stream(image, MIMEType.IMAGE_PNG);

        assertThat(renderer.render(in).hasDataForType(MIMEType.IMAGE_PNG)).isFalse();
        assertThat(renderer.renderAs(in, "image/png").getData(MIMEType.TEXT_PLAIN))
                .isEqualTo("Image, 3 × 2 pixels");
    }

    @Test
    void aUrlIsALink() throws IOException {
        assertThat(html(URI.create("file:/a?b=1&c=$").toURL()))
                .isEqualTo("<a href=\"file:/a?b=1&amp;c=$\"><code>file:/a?b=1&amp;c=$</code></a>");
    }

    @Test
    void anyCharSequenceAndNullBecomeStrings() {
        assertThat(renderer.renderAs(CharBuffer.wrap("<i>"), "text/html").getData(MIMEType.TEXT_HTML))
                .isEqualTo("<i>");
        assertThat(renderer.render(null).getData(MIMEType.TEXT_PLAIN)).isEqualTo("null");
    }

    @Test
    void jsonTooDeepForAFrontEndStaysText() {
        ArrayNode tree = JsonNodeFactory.instance.arrayNode();
        ArrayNode innermost = tree;
        for (int depth = 0; depth < 300; depth++) {
            innermost = innermost.addArray();
        }

        assertThat(renderer.render(tree).hasDataForType(MIMEType.APPLICATION_JSON))
                .isFalse();
    }

    private String html(Object value) {
        return (String) renderer.render(value).getData(MIMEType.TEXT_HTML);
    }

    private String cells(Object value) {
        return "|" + html(value).replaceAll("</t[hd]>", "|").replaceAll("<[^>]*>", "");
    }

    private static ByteArrayInputStream stream(DisplayData data, MIMEType type) {
        return new ByteArrayInputStream(Base64.getDecoder().decode((String) data.getData(type)));
    }
}
