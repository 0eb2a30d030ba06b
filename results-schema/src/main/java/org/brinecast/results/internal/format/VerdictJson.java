package org.brinecast.results.internal.format;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.RunResult.Breach;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.engine.internal.verdict.Verdict;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.wording.Findings;
import org.brinecast.results.internal.wording.MarginWording;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes a verdict's part of the JSON results, as this module's README specifies it. */
public final class VerdictJson {
    private VerdictJson() {}

    static void write(JsonGenerator json, RunResult result) {
        Verdict verdict = result.verdict();
        json.writeObjectPropertyStart("verdict");
        json.writeBooleanProperty("held", verdict.held());
        json.writeStringProperty("text", Findings.verdict(result));
        findings(json, verdict);
        JsonOutput.objects(json, "margins", verdict.margins(), margin -> margin(json, margin));
        sources(json, verdict);
        json.writeEndObject();
        JsonOutput.objects(json, "limits", LimitPair.of(verdict), pair -> limit(json, pair));
    }

    /** The property {@code findings}: each bound that was broken. */
    public static void findings(JsonGenerator json, Verdict verdict) {
        JsonOutput.objects(json, "findings", verdict.broken(), margin -> {
            json.writeStringProperty("kind", Findings.kind(margin));
            json.writeStringProperty("text", MarginWording.sentence(margin));
            json.writeStringProperty("quantity", margin.quantity());
        });
    }

    /** The property {@code sources}: what each delivered. */
    public static void sources(JsonGenerator json, Verdict verdict) {
        JsonOutput.objects(json, "sources", verdict.shares(), share -> {
            json.writeStringProperty("source", share.source());
            json.writeStringProperty("delivers", share.cold() ? "cold" : "heat");
            JsonOutput.number(json, "energy_kWh", OutputUnit.kilowattHours(share.joules()));
            JsonOutput.number(json, "share", share.fraction());
        });
    }

    private static void margin(JsonGenerator json, Margin margin) {
        OutputUnit unit = new OutputUnit(margin.unit());
        json.writeStringProperty("kind", margin.kind().spelling());
        json.writeStringProperty("quantity", margin.quantity());
        json.writeStringProperty("unit", unit.name());
        json.writeStringProperty("side", margin.upper() ? "max" : "min");
        JsonOutput.number(json, "limit", unit.typedFromSi(margin.bound()));
        JsonOutput.number(json, "reached", unit.fromSi(margin.extreme()));
        json.writeNumberProperty("year", margin.year());
        json.writeBooleanProperty("held", margin.held());
        breaches(json, Stream.of(margin.breach()));
    }

    private static void limit(JsonGenerator json, LimitPair pair) {
        json.writeStringProperty("series", pair.any().series());
        json.writeStringProperty("kind", pair.any().kind().spelling());
        JsonOutput.number(json, "min", pair.unit().typedFromSi(pair.min()));
        JsonOutput.number(json, "max", pair.unit().typedFromSi(pair.max()));
        json.writeBooleanProperty("held", pair.held());
        breaches(json, Stream.of(pair.belowMin(), pair.aboveMax()));
        bound(json, "below_min", pair.belowMin());
        bound(json, "above_max", pair.aboveMax());
    }

    private static void bound(JsonGenerator json, String name, @Nullable Breach breach) {
        if (breach == null) {
            json.writeNullProperty(name);
        } else {
            json.writeObjectPropertyStart(name);
            breaches(json, Stream.of(breach));
            json.writeEndObject();
        }
    }

    private static void breaches(JsonGenerator json, Stream<@Nullable Breach> ifAny) {
        List<Breach> breaches = ifAny.filter(Objects::nonNull)
                .sorted(Comparator.comparingLong(Breach::first))
                .toList();
        if (breaches.isEmpty()) {
            json.writeNullProperty("first_broken");
            json.writeNullProperty("year_broken");
        } else {
            json.writeStringProperty(
                    "first_broken", Timestamps.shortest(breaches.get(0).first()));
            json.writeNumberProperty("year_broken", breaches.get(0).year());
        }
        JsonOutput.number(
                json,
                "hours_broken",
                OutputUnit.hours(breaches.stream().mapToLong(Breach::seconds).sum()));
    }
}
