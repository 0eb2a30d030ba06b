package org.brinecast.fmu.internal.export;

import java.io.StringWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.fmu.internal.description.DeclaredUnit;
import org.brinecast.fmu.internal.description.FmiVersion;
import org.brinecast.fmu.internal.description.Numerals;
import org.brinecast.fmu.internal.description.SiUnits;

/** Writes the XML files of an exported FMU. A variable's value reference is its place: time, inputs, outputs. */
final class DescriptionWriter {
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;
    private final Blueprint blueprint;
    private final boolean second;
    private int depth;

    private DescriptionWriter(Blueprint blueprint, FmiVersion version) throws XMLStreamException {
        this.blueprint = blueprint;
        second = version == FmiVersion.FMI_2;
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument("UTF-8", "1.0");
    }

    static String modelDescription(Blueprint blueprint, FmiVersion version, String token, String tool) {
        try {
            DescriptionWriter writer = new DescriptionWriter(blueprint, version);
            writer.model(token, tool);
            return writer.finish();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    /** FMI 3 lists its sources in a file of their own. */
    static String buildDescription(Blueprint blueprint) {
        try {
            DescriptionWriter writer = new DescriptionWriter(blueprint, FmiVersion.FMI_3);
            writer.open("fmiBuildDescription", "fmiVersion", "3.0");
            writer.open("BuildConfiguration", "modelIdentifier", blueprint.identifier());
            writer.open("SourceFileSet", "language", "C99");
            writer.leaf("SourceFile", "name", "fmi3.c");
            return writer.finish();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void model(String token, String tool) throws XMLStreamException {
        open("fmiModelDescription", "fmiVersion", second ? "2.0" : "3.0", "modelName", blueprint.name());
        attributes(second ? "guid" : "instantiationToken", token);
        attributes("description", blueprint.description(), "generationTool", tool);
        capabilities();
        units();
        open("LogCategories");
        leaf("Category", "name", "logStatusError");
        close();
        leaf("DefaultExperiment", "startTime", "0", "stopTime", Numerals.show(blueprint.duration()));
        attributes("stepSize", Numerals.show(blueprint.step()));
        open("ModelVariables");
        int reference = 0;
        variable(new Blueprint.Port("time", "s", "The importer's time.", 0), reference++, "independent");
        for (Blueprint.Port input : blueprint.inputs()) {
            variable(input, reference++, "input");
        }
        for (Blueprint.Port output : blueprint.outputs()) {
            variable(output, reference++, "output");
        }
        close();
        open("ModelStructure");
        unknowns(second ? "Outputs" : "Output", true);
        unknowns(second ? "InitialUnknowns" : "InitialUnknown", false);
    }

    private void capabilities() throws XMLStreamException {
        open("CoSimulation", "modelIdentifier", blueprint.identifier());
        attributes("canHandleVariableCommunicationStepSize", "true");
        if (!blueprint.resources().isEmpty()) {
            attributes("needsExecutionTool", "true");
        }
        if (second) {
            attributes("canNotUseMemoryManagementFunctions", "true");
            attributes("canGetAndSetFMUstate", "true", "canSerializeFMUstate", "true");
            open("SourceFiles");
            leaf("File", "name", "fmi2.c");
            close();
        } else {
            attributes("canGetAndSetFMUState", "true", "canSerializeFMUState", "true");
        }
        close();
    }

    private void units() throws XMLStreamException {
        open("UnitDefinitions");
        Set<String> units = new LinkedHashSet<>(List.of("s"));
        Stream.concat(blueprint.inputs().stream(), blueprint.outputs().stream()).forEach(port -> units.add(unit(port)));
        for (String unit : units) {
            open("Unit", "name", spelling(unit));
            List<Integer> exponents = SiUnits.exponents(unit).orElse(List.of());
            if (!exponents.isEmpty()) {
                leaf("BaseUnit");
            }
            for (int i = 0; i < exponents.size(); i++) {
                if (exponents.get(i) != 0) {
                    attributes(DeclaredUnit.BASES.get(i), String.valueOf(exponents.get(i)));
                }
            }
            close();
        }
        close();
    }

    private static String unit(Blueprint.Port port) {
        return port.unit().equals(Unit.TEMPERATURE_DIFFERENCE) ? Unit.TEMPERATURE : port.unit();
    }

    /** As in Modelica, whose tools read the name. */
    private static String spelling(String unit) {
        return unit.replace(' ', '.');
    }

    private void variable(Blueprint.Port port, int reference, String causality) throws XMLStreamException {
        if (second) {
            open("ScalarVariable");
        } else {
            leaf("Float64");
        }
        attributes("name", port.name(), "valueReference", String.valueOf(reference), "description", port.description());
        attributes("causality", causality, "variability", "continuous");
        if (second) {
            leaf("Real");
        }
        attributes("unit", spelling(unit(port)));
        if (port.unit().equals(Unit.TEMPERATURE_DIFFERENCE)) {
            attributes("relativeQuantity", "true");
        }
        if (causality.equals("input")) {
            attributes("start", String.valueOf(port.start()));
        }
        if (second) {
            close();
        }
    }

    /** An output is the mean over the last step, so an input that is set afterwards does not move it. */
    private void unknowns(String element, boolean independent) throws XMLStreamException {
        if (second) {
            open(element);
        }
        for (int i = 0; i < blueprint.outputs().size(); i++) {
            int reference = 1 + blueprint.inputs().size() + i;
            if (second) {
                leaf("Unknown", "index", String.valueOf(reference + 1));
            } else {
                leaf(element, "valueReference", String.valueOf(reference));
            }
            if (independent) {
                attributes("dependencies", "");
            }
        }
        if (second) {
            close();
        }
    }

    private void open(String element, String... pairs) throws XMLStreamException {
        newLine(depth++);
        xml.writeStartElement(element);
        attributes(pairs);
    }

    private void leaf(String element, String... pairs) throws XMLStreamException {
        newLine(depth);
        xml.writeEmptyElement(element);
        attributes(pairs);
    }

    private void attributes(String... pairs) throws XMLStreamException {
        for (int i = 0; i < pairs.length; i += 2) {
            xml.writeAttribute(pairs[i], pairs[i + 1].replaceAll("\\p{Cntrl}", " "));
        }
    }

    private void close() throws XMLStreamException {
        newLine(--depth);
        xml.writeEndElement();
    }

    private void newLine(int indent) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(indent));
    }

    private String finish() throws XMLStreamException {
        while (depth > 0) {
            close();
        }
        xml.close();
        return text + "\n";
    }
}
