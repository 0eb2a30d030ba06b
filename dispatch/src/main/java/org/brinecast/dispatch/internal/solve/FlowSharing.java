package org.brinecast.dispatch.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.brinecast.dispatch.internal.hub.Hub;

/**
 * Units on a common header, which all see the same temperatures: Liu et al. (2020), equations 17, 24 and A11.
 *
 * <pre>a running unit's output = demand · its flow / the flow of all running units</pre>
 *
 * <p>That is not linear. But the demand is known, so each choice of running units fixes every output, and the model
 * picks one of the choices that keep the units within their loads.
 */
final class FlowSharing {
    private static final double SLACK = 1e-9;

    private final Hub hub;
    private final String carrier;
    private final List<ConverterModel> suppliers;
    private final List<int[]> choices = new ArrayList<>();

    FlowSharing(Hub hub, String carrier, List<ConverterModel> suppliers) {
        this.hub = hub;
        this.carrier = carrier;
        this.suppliers = suppliers;
        enumerate(new int[suppliers.size()], 0);
    }

    private void enumerate(int[] counts, int next) {
        if (next < counts.length) {
            for (int count = 0; count <= suppliers.get(next).units(); count++) {
                counts[next] = count;
                enumerate(counts, next + 1);
            }
        } else if (flow(counts) > 0 && hub.exclusive().stream().allMatch(group -> running(group, counts) <= 1)) {
            choices.add(counts.clone());
        }
    }

    private long running(List<String> group, int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0 && group.contains(suppliers.get(i).name()))
                .count();
    }

    private double flow(int supplier) {
        return Objects.requireNonNull(suppliers.get(supplier).converter().flow());
    }

    private double flow(int[] counts) {
        return IntStream.range(0, counts.length)
                .mapToDouble(i -> counts[i] * flow(i))
                .sum();
    }

    /** The demand is in kW. Choosing nothing is allowed here; the carrier's balance forbids it. */
    void add(LinearProgram program, int step, double demand) {
        List<Sum> running = suppliers.stream()
                .map(model -> new Sum().add(-1, model.at(step).running()))
                .toList();
        List<Sum> output = suppliers.stream()
                .map(model -> new Sum().add(-1, model.at(step).output()))
                .toList();
        Sum chosen = new Sum();
        for (int c = 0; demand > 0 && c < choices.size(); c++) {
            int[] counts = choices.get(c);
            double perFlow = demand / flow(counts);
            if (IntStream.range(0, counts.length)
                    .allMatch(i -> counts[i] == 0 || carries(i, step, perFlow * flow(i)))) {
                Sum choice = program.count("choice." + carrier + "." + c + "." + step, 1);
                chosen.add(1, choice);
                for (int i = 0; i < counts.length; i++) {
                    running.get(i).add(counts[i], choice);
                    output.get(i).add(counts[i] * perFlow * flow(i), choice);
                }
            }
        }
        program.atMost("one_choice." + carrier + "." + step, chosen, 1);
        for (int i = 0; i < suppliers.size(); i++) {
            program.equal("chosen_units." + suppliers.get(i).name() + "." + step, running.get(i), 0);
            program.equal("chosen_output." + suppliers.get(i).name() + "." + step, output.get(i), 0);
        }
    }

    private boolean carries(int supplier, int step, double output) {
        ConverterModel model = suppliers.get(supplier);
        return output <= model.capacity(step) + SLACK
                && output >= model.converter().minLoad() * model.capacity(step) - SLACK;
    }
}
