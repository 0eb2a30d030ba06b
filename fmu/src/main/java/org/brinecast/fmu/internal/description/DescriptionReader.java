package org.brinecast.fmu.internal.description;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one form of the model descriptions of FMI 2 and FMI 3. */
final class DescriptionReader {
    private static final int MOST_VARIABLES = 2_000_000;
    private static final Pattern IDENTIFIER = Pattern.compile("[\\w-][\\w.-]*");

    private final Element root;
    private final FmiVersion version;
    private final Map<String, DeclaredUnit> units = new HashMap<>();
    private final Map<String, Element> types = new HashMap<>();
    private final Map<String, Element> byReference = new HashMap<>();
    private final Map<String, FmuVariable> variables = new LinkedHashMap<>();

    DescriptionReader(Element root) {
        this.root = root;
        String stated = root.text("fmiVersion", "").strip();
        if (!root.name().equals("fmiModelDescription") || stated.isEmpty()) {
            throw Element.fault("has no fmiModelDescription with an fmiVersion");
        }
        if (!stated.startsWith("2.") && !stated.startsWith("3.")) {
            throw new UnusableFmuException(
                    "it is of FMI " + stated + ", and brinecast reads FMI 2 and 3; export it again as one of those");
        }
        version = stated.startsWith("2.") ? FmiVersion.FMI_2 : FmiVersion.FMI_3;
    }

    ModelDescription description() {
        boolean second = version == FmiVersion.FMI_2;
        root.child("UnitDefinitions").all("Unit").forEach(unit -> units.put(unit.text("name", ""), unit(unit)));
        root.child("TypeDefinitions")
                .children()
                .forEach(type -> types.put(type.text("name", ""), second ? typed(type) : type));
        List<Element> declared = root.child("ModelVariables").children();
        declared.forEach(variable -> byReference.put(variable.text("valueReference", ""), variable));
        declared.forEach(variable -> add(second ? typed(variable).inheriting(variable) : variable));
        Map<InterfaceType, Capabilities> kinds = new EnumMap<>(InterfaceType.class);
        for (InterfaceType kind : InterfaceType.values()) {
            root.all(kind.element()).forEach(element -> kinds.put(kind, capabilities(kind, element)));
        }
        Element structure = root.child("ModelStructure");
        return new ModelDescription(
                version,
                root.text("modelName", ""),
                root.text("description", ""),
                root.text("generationTool", ""),
                root.text(second ? "guid" : "instantiationToken", ""),
                Collections.unmodifiableMap(kinds),
                root.child("DefaultExperiment").number("stepSize", 0),
                Collections.unmodifiableMap(variables),
                second
                        ? structure.child("Derivatives").children().size()
                        : count(structure.all("ContinuousStateDerivative")),
                second ? bounded(root.number("numberOfEventIndicators", 0)) : count(structure.all("EventIndicator")),
                root.child("LogCategories")
                        .all("Category")
                        .map(category -> category.text("name", ""))
                        .toList());
    }

    /** FMI 2 gives the type of a variable, or of a type's definition, as its child. */
    private static Element typed(Element parent) {
        return parent.children().stream()
                .filter(child -> !child.name().equals("Annotations"))
                .findFirst()
                .orElseThrow(() -> Element.fault("gives no type for " + parent.text("name", "")));
    }

    private static DeclaredUnit unit(Element unit) {
        Element base = unit.child("BaseUnit");
        if (!base.isPresent()) {
            return DeclaredUnit.named(unit.text("name", ""));
        }
        double factor = base.number("factor", 1);
        double offset = base.number("offset", 0);
        if (factor == 0 || !Double.isFinite(factor + offset)) {
            throw Element.fault("gives the unit " + unit.text("name", "") + " a factor or offset that cannot be used");
        }
        return new DeclaredUnit(
                unit.text("name", ""),
                DeclaredUnit.BASES.stream()
                        .map(name -> (int) base.number(name, 0))
                        .toList(),
                factor,
                offset);
    }

    private Capabilities capabilities(InterfaceType kind, Element element) {
        String identifier = element.required("modelIdentifier");
        if (!IDENTIFIER.matcher(identifier).matches()) {
            throw Element.fault("gives the modelIdentifier '" + identifier + "', which cannot name a library");
        }
        boolean second = version == FmiVersion.FMI_2;
        boolean savesState = element.flag(second ? "canGetAndSetFMUstate" : "canGetAndSetFMUState");
        return new Capabilities(
                identifier,
                kind == InterfaceType.MODEL_EXCHANGE || element.flag("canHandleVariableCommunicationStepSize"),
                element.number("fixedInternalStepSize", 0),
                savesState,
                savesState && element.flag(second ? "canSerializeFMUstate" : "canSerializeFMUState"),
                second
                        ? !element.flag("completedIntegratorStepNotNeeded")
                        : element.flag("needsCompletedIntegratorStep"),
                element.flag("needsExecutionTool"),
                element.flag("canBeInstantiatedOnlyOncePerProcess"));
    }

    private void add(Element own) {
        Element definition = types.getOrDefault(own.text("declaredType", "?"), Element.ABSENT);
        Element variable = own.inheriting(definition);
        String name = own.required("name");
        ValueType type = type(own);
        String causality = own.text("causality", "local");
        String variability = own.text("variability", usualVariability(causality, type));
        boolean parameter = causality.equals("parameter");
        String initial = own.text("initial", parameter || causality.equals("input") ? "exact" : "calculated");
        boolean settable = !variability.equals("constant")
                && !causality.equals("structuralParameter")
                && !initial.equals("calculated");
        String unit = variable.text("unit", "");
        Map<String, Long> choices = new LinkedHashMap<>();
        definition.all("Item").forEach(item -> choices.put(item.text("name", ""), (long) item.number("value", 0)));
        List<String> suffixes = suffixes(own);
        List<String> starts = starts(own, type);
        bounded(variables.size() + suffixes.size());
        List<String> names = Stream.concat(Stream.of(name), own.all("Alias").map(alias -> alias.required("name")))
                .toList();
        for (String each : names) {
            for (int i = 0; i < suffixes.size(); i++) {
                FmuVariable element = new FmuVariable(
                        each + suffixes.get(i),
                        (int) (long) Element.number(own.required("valueReference"), "the valueReference of " + name),
                        i,
                        suffixes.size(),
                        type,
                        causality,
                        variability,
                        settable,
                        units.getOrDefault(unit, DeclaredUnit.named(unit)),
                        variable.flag("relativeQuantity"),
                        starts.get(Math.min(i, starts.size() - 1)),
                        variable.number("min", type.lowest()),
                        variable.number("max", type.highest()),
                        choices,
                        own.text("description", ""));
                if (variables.putIfAbsent(element.name(), element) != null) {
                    throw Element.fault("declares the variable " + element.name() + " twice");
                }
            }
            bounded(variables.size());
        }
    }

    private String usualVariability(String causality, ValueType type) {
        if (version == FmiVersion.FMI_3 && causality.toLowerCase(Locale.ROOT).endsWith("parameter")) {
            return "fixed";
        }
        return type.isFloat() ? "continuous" : "discrete";
    }

    private ValueType type(Element variable) {
        return switch (variable.name()) {
            case "Real" -> ValueType.FLOAT64;
            case "Integer" -> ValueType.INT32;
            case "Enumeration" -> version == FmiVersion.FMI_2 ? ValueType.INT32 : ValueType.INT64;
            default ->
                Stream.of(ValueType.values())
                        .filter(type -> type.spelling().equals(variable.name()))
                        .findFirst()
                        .orElseThrow(() -> Element.fault("has a variable of the unknown type " + variable.name()));
        };
    }

    /** One for each element, or one for all. */
    private static List<String> starts(Element variable, ValueType type) {
        String start = variable.text("start", "");
        if (type.isNumber()) {
            return List.of(start.strip().split("\\s+"));
        }
        List<String> listed =
                variable.all("Start").map(item -> item.text("value", "")).toList();
        return listed.isEmpty() ? List.of(start) : listed;
    }

    /** The indices of an array's elements, the last running fastest; for a scalar, one empty text. */
    private List<String> suffixes(Element variable) {
        List<String> indices = List.of("");
        for (Element dimension : variable.all("Dimension").toList()) {
            Element sizing = byReference.getOrDefault(dimension.text("valueReference", "?"), dimension);
            int size = bounded(sizing.number("start", 0));
            bounded((double) size * indices.size());
            indices = indices.stream()
                    .flatMap(outer -> IntStream.rangeClosed(1, size).mapToObj(index -> outer + "," + index))
                    .toList();
        }
        return indices.stream()
                .map(index -> index.isEmpty() ? "" : "[" + index.substring(1) + "]")
                .toList();
    }

    private int count(Stream<Element> unknowns) {
        return bounded(unknowns.map(unknown -> byReference.getOrDefault(unknown.required("valueReference"), unknown))
                .mapToDouble(variable -> suffixes(variable).size())
                .sum());
    }

    private static int bounded(double count) {
        if (!(count >= 0 && count <= MOST_VARIABLES)) {
            throw Element.fault("gives a number of values that is not from 0 to 2,000,000");
        }
        return (int) count;
    }
}
