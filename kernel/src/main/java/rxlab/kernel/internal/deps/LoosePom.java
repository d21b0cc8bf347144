package rxlab.kernel.internal.deps;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import rxlab.internal.host.Code;
import rxlab.internal.host.UsageException;

/** Makes a whole POM of the parts of one that are pasted into a cell. */
final class LoosePom {
    private LoosePom() {}

    static Model read(Code cell) throws IOException {
        Model model;
        try {
            model = new MavenXpp3Reader()
                    .read(new StringReader(project(parse(cell)).toString()));
        } catch (XmlPullParserException e) {
            throw new UsageException("The cell is not a POM: " + reason(e) + ".");
        }
        model.setModelVersion("4.0.0");
        if (model.getArtifactId() == null) {
            model.setArtifactId("cell");
        }
        if (model.getGroupId() == null) {
            model.setGroupId("notebook");
        }
        if (model.getVersion() == null) {
            model.setVersion("1");
        }
        return model;
    }

    static String withoutDeclaration(String xml) {
        return xml.replaceFirst("<\\?xml[^>]*>", "");
    }

    private static Xpp3Dom parse(Code cell) throws IOException {
        // Web pages indent with no-break spaces.
        String xml = withoutDeclaration(cell.text().replace('\u00a0', ' '));
        try {
            return Xpp3DomBuilder.build(new StringReader("<cell>" + xml + "</cell>"));
        } catch (XmlPullParserException e) {
            throw new UsageException("The XML is broken at line " + (cell.firstLine() + e.getLineNumber() - 1) + ": "
                    + reason(e).replace("end tag name </cell>", "the cell's end") + ".");
        }
    }

    private static Xpp3Dom project(Xpp3Dom loose) {
        if (loose.getChildCount() == 0) {
            throw new UsageException("The cell holds no XML. Paste <dependency> elements there, or use %maven.");
        }
        Xpp3Dom whole = loose.getChild("project");
        Xpp3Dom project = new Xpp3Dom("project");
        for (Xpp3Dom part : (whole != null && loose.getChildCount() == 1 ? whole : loose).getChildren()) {
            switch (part.getName()) {
                case "dependency" -> gather(project, "dependencies", List.of(part));
                case "repository" -> gather(project, "repositories", List.of(part));
                case "dependencies", "repositories" -> gather(project, part.getName(), List.of(part.getChildren()));
                default -> project.addChild(part);
            }
        }
        return project;
    }

    private static void gather(Xpp3Dom project, String name, List<Xpp3Dom> items) {
        if (project.getChild(name) == null) {
            project.addChild(new Xpp3Dom(name));
        }
        items.forEach(project.getChild(name)::addChild);
    }

    /** The parser's lines are not the cell's. */
    private static String reason(XmlPullParserException e) {
        return String.valueOf(e.getMessage()).replaceAll("(?s) from line \\d+|\\s*\\(position: .*", "");
    }
}
